//! Cortex-M field arithmetic for oddcurve.

#![no_std]
