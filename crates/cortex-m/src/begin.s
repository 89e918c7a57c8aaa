.syntax unified
.thumb

@ Starts a function in a section of its own. `visibility` is globl or local.
.macro oddcurve_begin name, visibility
    .pushsection .text.\name, "ax", %progbits
    .p2align 2
    .\visibility \name
    .type \name, %function
    .thumb_func
\name:
.endm

.macro oddcurve_end name
    .size \name, . - \name
    .popsection
.endm
