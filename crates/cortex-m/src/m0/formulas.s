@ Generated from oddcurve-core's formulas by `cargo xtask asm`: do not edit.

oddcurve_begin oddcurve_m0_e_add, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_e_sum_p1_p1
    m0_leave 0
oddcurve_end oddcurve_m0_e_add

oddcurve_begin oddcurve_m0_e_sub, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_e_sum_p1_m1
    m0_leave 0
oddcurve_end oddcurve_m0_e_sub

oddcurve_begin oddcurve_m0_e_mul, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_e_product
    m0_leave 0
oddcurve_end oddcurve_m0_e_mul

oddcurve_begin oddcurve_m0_e_square_n, globl
    m0_square_n oddcurve_m0_e_square
oddcurve_end oddcurve_m0_e_square_n

oddcurve_begin oddcurve_m0_e_lookup, globl
    m0_lookup 18651
oddcurve_end oddcurve_m0_e_lookup

oddcurve_begin oddcurve_m0_e_add_point, globl
    m0_enter
    sub sp, #192
    add r0, sp, #0
    ldr r1, [sp, #192]
    ldr r2, [sp, #192]
    adds r2, #32
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #32
    ldr r1, [sp, #196]
    ldr r2, [sp, #196]
    adds r2, #32
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #32
    bl oddcurve_m0_e_product
    add r0, sp, #32
    ldr r1, [sp, #192]
    ldr r2, [sp, #196]
    bl oddcurve_m0_e_product
    add r0, sp, #64
    ldr r1, [sp, #192]
    adds r1, #32
    ldr r2, [sp, #196]
    adds r2, #32
    bl oddcurve_m0_e_product
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #32
    add r3, sp, #64
    bl oddcurve_m0_e_sum_p1_m1_m1
    add r0, sp, #96
    add r1, sp, #32
    add r2, sp, #64
    bl oddcurve_m0_e_sum_p1_m2
    add r0, sp, #32
    add r1, sp, #64
    add r2, sp, #32
    bl oddcurve_m0_e_sum_p2_p1
    add r0, sp, #64
    ldr r1, [sp, #192]
    adds r1, #64
    ldr r2, [sp, #192]
    adds r2, #96
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #128
    ldr r1, [sp, #196]
    adds r1, #64
    ldr r2, [sp, #196]
    adds r2, #96
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #64
    add r1, sp, #64
    add r2, sp, #128
    bl oddcurve_m0_e_product
    add r0, sp, #128
    ldr r1, [sp, #192]
    adds r1, #64
    ldr r2, [sp, #196]
    adds r2, #64
    bl oddcurve_m0_e_product
    add r0, sp, #160
    ldr r1, [sp, #192]
    adds r1, #96
    ldr r2, [sp, #196]
    adds r2, #96
    bl oddcurve_m0_e_product
    add r0, sp, #64
    add r1, sp, #64
    add r2, sp, #128
    add r3, sp, #160
    bl oddcurve_m0_e_sum_p1_m1_m1
    ldr r0, [sp, #192]
    adds r0, #64
    add r1, sp, #64
    add r2, sp, #32
    bl oddcurve_m0_e_product
    add r0, sp, #32
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_e_sum_p2_p1
    add r0, sp, #64
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #96
    add r1, sp, #160
    add r2, sp, #96
    bl oddcurve_m0_e_product
    add r0, sp, #0
    add r1, sp, #128
    add r2, sp, #0
    bl oddcurve_m0_e_product
    ldr r0, [sp, #192]
    adds r0, #32
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p4_p1
    ldr r0, [sp, #192]
    adds r0, #96
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p4_m1
    add r0, sp, #32
    add r1, sp, #32
    add r2, sp, #64
    bl oddcurve_m0_e_product
    ldr r0, [sp, #192]
    add r1, sp, #0
    add r2, sp, #96
    add r3, sp, #32
    bl oddcurve_m0_e_sum_p4_p2_m2
    m0_leave 192
oddcurve_end oddcurve_m0_e_add_point

oddcurve_begin oddcurve_m0_e_add_affine, globl
    m0_enter
    sub sp, #128
    add r0, sp, #0
    ldr r1, [sp, #128]
    ldr r2, [sp, #132]
    bl oddcurve_m0_e_product
    add r0, sp, #32
    ldr r1, [sp, #128]
    adds r1, #64
    ldr r2, [sp, #132]
    adds r2, #32
    bl oddcurve_m0_e_product
    add r0, sp, #64
    ldr r1, [sp, #128]
    adds r1, #96
    ldr r2, [sp, #132]
    adds r2, #32
    bl oddcurve_m0_e_product
    add r0, sp, #64
    ldr r1, [sp, #128]
    adds r1, #64
    add r2, sp, #64
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #96
    add r1, sp, #0
    ldr r2, [sp, #128]
    adds r2, #32
    bl oddcurve_m0_e_sum_p1_m2
    add r0, sp, #0
    ldr r1, [sp, #128]
    adds r1, #32
    add r2, sp, #0
    bl oddcurve_m0_e_sum_p2_p1
    ldr r0, [sp, #128]
    adds r0, #64
    add r1, sp, #64
    add r2, sp, #0
    bl oddcurve_m0_e_product
    add r0, sp, #0
    ldr r1, [sp, #128]
    adds r1, #32
    ldr r2, [sp, #132]
    bl oddcurve_m0_e_product
    add r0, sp, #0
    ldr r1, [sp, #128]
    add r2, sp, #0
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #64
    add r1, sp, #32
    ldr r2, [sp, #128]
    adds r2, #96
    bl oddcurve_m0_e_sum_p2_p1
    add r0, sp, #32
    add r1, sp, #32
    add r2, sp, #0
    bl oddcurve_m0_e_product
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #96
    ldr r1, [sp, #128]
    adds r1, #96
    add r2, sp, #96
    bl oddcurve_m0_e_product
    ldr r0, [sp, #128]
    adds r0, #32
    add r1, sp, #32
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p4_p1
    ldr r0, [sp, #128]
    adds r0, #96
    add r1, sp, #32
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p4_m1
    add r0, sp, #0
    add r1, sp, #64
    add r2, sp, #0
    bl oddcurve_m0_e_product
    ldr r0, [sp, #128]
    add r1, sp, #32
    add r2, sp, #96
    add r3, sp, #0
    bl oddcurve_m0_e_sum_p4_p2_m2
    m0_leave 128
oddcurve_end oddcurve_m0_e_add_affine

oddcurve_begin oddcurve_m0_e_double_n, globl
    m0_enter
    sub sp, #192
    subs r1, #1
    str r1, [sp, #196]
    add r0, sp, #96
    ldr r1, [sp, #192]
    bl oddcurve_m0_e_sum_p2
    add r0, sp, #128
    ldr r1, [sp, #192]
    adds r1, #64
    bl oddcurve_m0_e_square
    add r0, sp, #96
    add r1, sp, #96
    add r2, sp, #128
    bl oddcurve_m0_e_product
    add r0, sp, #128
    ldr r1, [sp, #192]
    adds r1, #32
    ldr r2, [sp, #192]
    adds r2, #96
    bl oddcurve_m0_e_product
    add r0, sp, #32
    add r1, sp, #128
    ldr r2, [sp, #192]
    adds r2, #64
    bl oddcurve_m0_e_product
    add r0, sp, #128
    add r1, sp, #128
    ldr r2, [sp, #192]
    adds r2, #96
    bl oddcurve_m0_e_product
    add r0, sp, #0
    add r1, sp, #128
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p1_m1
    add r0, sp, #96
    add r1, sp, #128
    bl oddcurve_m0_e_square
    add r0, sp, #64
    add r1, sp, #96
    bl oddcurve_m0_e_sum_p2
    b 3f
2:
    add r0, sp, #96
    add r1, sp, #0
    bl oddcurve_m0_e_square
    add r0, sp, #128
    add r1, sp, #96
    add r2, sp, #64
    bl oddcurve_m0_e_sum_p1_m1
    add r0, sp, #160
    add r1, sp, #128
    bl oddcurve_m0_e_square
    add r0, sp, #128
    add r1, sp, #0
    add r2, sp, #128
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #128
    add r1, sp, #128
    bl oddcurve_m0_e_square
    add r0, sp, #128
    add r1, sp, #128
    add r2, sp, #96
    add r3, sp, #160
    bl oddcurve_m0_e_sum_p1_m1_m1
    add r0, sp, #96
    add r1, sp, #96
    bl oddcurve_m0_e_square
    add r0, sp, #0
    add r1, sp, #160
    add r2, sp, #96
    bl oddcurve_m0_e_sum_p1_m2
    add r0, sp, #96
    add r1, sp, #160
    bl oddcurve_m0_e_square
    add r0, sp, #64
    add r1, sp, #96
    bl oddcurve_m0_e_sum_p2
    add r0, sp, #32
    add r1, sp, #32
    add r2, sp, #128
    bl oddcurve_m0_e_product
3:
    ldr r1, [sp, #196]
    subs r1, #1
    str r1, [sp, #196]
    bcs 2b
    add r0, sp, #96
    add r1, sp, #32
    bl oddcurve_m0_e_square
    ldr r0, [sp, #192]
    adds r0, #32
    add r1, sp, #0
    bl oddcurve_m0_e_square
    add r0, sp, #128
    add r1, sp, #0
    add r2, sp, #32
    bl oddcurve_m0_e_sum_p1_p1
    add r0, sp, #128
    add r1, sp, #128
    bl oddcurve_m0_e_square
    ldr r0, [sp, #192]
    adds r0, #64
    add r1, sp, #128
    add r2, sp, #96
    ldr r3, [sp, #192]
    adds r3, #32
    bl oddcurve_m0_e_sum_p1_m1_m1
    ldr r0, [sp, #192]
    add r1, sp, #96
    bl oddcurve_m0_e_sum_m8
    ldr r0, [sp, #192]
    adds r0, #96
    add r1, sp, #64
    ldr r2, [sp, #192]
    adds r2, #32
    bl oddcurve_m0_e_sum_p1_m1
    m0_leave 192
oddcurve_end oddcurve_m0_e_double_n

oddcurve_begin oddcurve_m0_e_product, local
    m0_mul 18651
oddcurve_end oddcurve_m0_e_product

oddcurve_begin oddcurve_m0_e_square, local
    m0_square 18651
oddcurve_end oddcurve_m0_e_square

oddcurve_begin oddcurve_m0_e_sum_m8, local
    m0_estimate 18651, -8
    m0_clear
    m0_pass 0, subs, sbcs, r1
    m0_double 0
    m0_double 0
    m0_double 0
    m0_finish_low
    m0_clear
    m0_pass 16, subs, sbcs, r1
    m0_double 16
    m0_double 16
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_m8

oddcurve_begin oddcurve_m0_e_sum_p1_m1, local
    m0_estimate 18651, 1, -1
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p1_m1

oddcurve_begin oddcurve_m0_e_sum_p1_m1_m1, local
    m0_estimate 18651, 1, -1, -1
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_pass 0, subs, sbcs, r10
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_pass 16, subs, sbcs, r10
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p1_m1_m1

oddcurve_begin oddcurve_m0_e_sum_p1_m2, local
    m0_estimate 18651, 1, -2
    m0_clear
    m0_pass 0, subs, sbcs, r2
    m0_double 0
    m0_pass 0, adds, adcs, r1
    m0_finish_low
    m0_clear
    m0_pass 16, subs, sbcs, r2
    m0_double 16
    m0_pass 16, adds, adcs, r1
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p1_m2

oddcurve_begin oddcurve_m0_e_sum_p1_p1, local
    m0_estimate 18651, 1, 1
    m0_take r1
    m0_pass 0, adds, adcs, r2
    m0_finish_low
    m0_take r1
    m0_pass 16, adds, adcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p1_p1

oddcurve_begin oddcurve_m0_e_sum_p2, local
    m0_estimate 18651, 2
    m0_take r1
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p2

oddcurve_begin oddcurve_m0_e_sum_p2_p1, local
    m0_estimate 18651, 2, 1
    m0_take r1
    m0_double 0
    m0_pass 0, adds, adcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_pass 16, adds, adcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p2_p1

oddcurve_begin oddcurve_m0_e_sum_p4_m1, local
    m0_estimate 18651, 4, -1
    m0_take r1
    m0_double 0
    m0_double 0
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_double 16
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p4_m1

oddcurve_begin oddcurve_m0_e_sum_p4_p1, local
    m0_estimate 18651, 4, 1
    m0_take r1
    m0_double 0
    m0_double 0
    m0_pass 0, adds, adcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_double 16
    m0_pass 16, adds, adcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p4_p1

oddcurve_begin oddcurve_m0_e_sum_p4_p2_m2, local
    m0_estimate 18651, 4, 2, -2
    m0_take r1
    m0_double 0
    m0_pass 0, adds, adcs, r2
    m0_pass 0, subs, sbcs, r10
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_pass 16, adds, adcs, r2
    m0_pass 16, subs, sbcs, r10
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_e_sum_p4_p2_m2

oddcurve_begin oddcurve_m0_s_add, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_s_sum_p1_p1
    m0_leave 0
oddcurve_end oddcurve_m0_s_add

oddcurve_begin oddcurve_m0_s_sub, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_s_sum_p1_m1
    m0_leave 0
oddcurve_end oddcurve_m0_s_sub

oddcurve_begin oddcurve_m0_s_mul, globl
    m0_enter
    ldr r0, [sp, #0]
    ldr r1, [sp, #4]
    ldr r2, [sp, #8]
    bl oddcurve_m0_s_product
    m0_leave 0
oddcurve_end oddcurve_m0_s_mul

oddcurve_begin oddcurve_m0_s_square_n, globl
    m0_square_n oddcurve_m0_s_square
oddcurve_end oddcurve_m0_s_square_n

oddcurve_begin oddcurve_m0_s_lookup, globl
    m0_lookup 3957
oddcurve_end oddcurve_m0_s_lookup

oddcurve_begin oddcurve_m0_s_add_point, globl
    m0_enter
    sub sp, #192
    add r0, sp, #0
    ldr r1, [sp, #192]
    ldr r2, [sp, #192]
    adds r2, #32
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #32
    ldr r1, [sp, #196]
    ldr r2, [sp, #196]
    adds r2, #32
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #32
    bl oddcurve_m0_s_product
    add r0, sp, #32
    ldr r1, [sp, #192]
    ldr r2, [sp, #196]
    bl oddcurve_m0_s_product
    add r0, sp, #64
    ldr r1, [sp, #192]
    adds r1, #32
    ldr r2, [sp, #196]
    adds r2, #32
    bl oddcurve_m0_s_product
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #32
    add r3, sp, #64
    bl oddcurve_m0_s_sum_p2_m2_m2
    add r0, sp, #96
    add r1, sp, #32
    add r2, sp, #64
    bl oddcurve_m0_s_sum_p2_p1
    add r0, sp, #32
    add r1, sp, #64
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p1_m2
    add r0, sp, #64
    ldr r1, [sp, #192]
    adds r1, #64
    ldr r2, [sp, #192]
    adds r2, #96
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #128
    ldr r1, [sp, #196]
    adds r1, #64
    ldr r2, [sp, #196]
    adds r2, #96
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #64
    add r1, sp, #64
    add r2, sp, #128
    bl oddcurve_m0_s_product
    add r0, sp, #128
    ldr r1, [sp, #192]
    adds r1, #64
    ldr r2, [sp, #196]
    adds r2, #64
    bl oddcurve_m0_s_product
    add r0, sp, #160
    ldr r1, [sp, #192]
    adds r1, #96
    ldr r2, [sp, #196]
    adds r2, #96
    bl oddcurve_m0_s_product
    add r0, sp, #64
    add r1, sp, #64
    add r2, sp, #128
    add r3, sp, #160
    bl oddcurve_m0_s_sum_p1_m1_m1
    ldr r0, [sp, #192]
    adds r0, #64
    add r1, sp, #64
    add r2, sp, #32
    bl oddcurve_m0_s_product
    add r0, sp, #32
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_s_sum_p1_m1
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #64
    add r1, sp, #160
    add r2, sp, #128
    bl oddcurve_m0_s_sum_p2_p1
    add r0, sp, #96
    add r1, sp, #160
    add r2, sp, #96
    bl oddcurve_m0_s_product
    add r0, sp, #32
    add r1, sp, #128
    add r2, sp, #32
    bl oddcurve_m0_s_product
    ldr r0, [sp, #192]
    adds r0, #96
    add r1, sp, #96
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p1_p1
    ldr r0, [sp, #192]
    adds r0, #32
    add r1, sp, #96
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p4_m4
    add r0, sp, #0
    add r1, sp, #64
    add r2, sp, #0
    bl oddcurve_m0_s_product
    ldr r0, [sp, #192]
    add r1, sp, #0
    add r2, sp, #32
    ldr r3, [sp, #192]
    adds r3, #96
    bl oddcurve_m0_s_sum_p1_m1_m2
    m0_leave 192
oddcurve_end oddcurve_m0_s_add_point

oddcurve_begin oddcurve_m0_s_add_affine, globl
    m0_enter
    sub sp, #128
    add r0, sp, #0
    ldr r1, [sp, #128]
    ldr r2, [sp, #132]
    bl oddcurve_m0_s_product
    add r0, sp, #32
    ldr r1, [sp, #128]
    adds r1, #64
    ldr r2, [sp, #132]
    adds r2, #32
    bl oddcurve_m0_s_product
    add r0, sp, #64
    ldr r1, [sp, #128]
    adds r1, #96
    ldr r2, [sp, #132]
    adds r2, #32
    bl oddcurve_m0_s_product
    add r0, sp, #64
    ldr r1, [sp, #128]
    adds r1, #64
    add r2, sp, #64
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #96
    add r1, sp, #0
    ldr r2, [sp, #128]
    adds r2, #32
    bl oddcurve_m0_s_sum_p2_p1
    add r0, sp, #0
    ldr r1, [sp, #128]
    adds r1, #32
    add r2, sp, #0
    bl oddcurve_m0_s_sum_p1_m2
    ldr r0, [sp, #128]
    adds r0, #64
    add r1, sp, #64
    add r2, sp, #0
    bl oddcurve_m0_s_product
    add r0, sp, #0
    ldr r1, [sp, #128]
    adds r1, #32
    ldr r2, [sp, #132]
    bl oddcurve_m0_s_product
    add r0, sp, #64
    ldr r1, [sp, #128]
    add r2, sp, #0
    add r3, sp, #96
    bl oddcurve_m0_s_sum_p2_p2_m1
    add r0, sp, #0
    ldr r1, [sp, #128]
    add r2, sp, #0
    add r3, sp, #96
    bl oddcurve_m0_s_sum_p2_p2_p1
    add r0, sp, #96
    ldr r1, [sp, #128]
    adds r1, #96
    add r2, sp, #96
    bl oddcurve_m0_s_product
    add r0, sp, #64
    add r1, sp, #32
    add r2, sp, #64
    bl oddcurve_m0_s_product
    add r0, sp, #32
    ldr r1, [sp, #128]
    adds r1, #96
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p2_p1
    ldr r0, [sp, #128]
    adds r0, #32
    add r1, sp, #96
    add r2, sp, #64
    bl oddcurve_m0_s_sum_p4_m4
    ldr r0, [sp, #128]
    adds r0, #96
    add r1, sp, #96
    add r2, sp, #64
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #0
    add r1, sp, #32
    add r2, sp, #0
    bl oddcurve_m0_s_product
    ldr r0, [sp, #128]
    add r1, sp, #0
    add r2, sp, #64
    ldr r3, [sp, #128]
    adds r3, #96
    bl oddcurve_m0_s_sum_p1_m1_m2
    m0_leave 128
oddcurve_end oddcurve_m0_s_add_affine

oddcurve_begin oddcurve_m0_s_double_n, globl
    m0_enter
    sub sp, #256
    subs r1, #2
    bcs 1f
    add r0, sp, #0
    ldr r1, [sp, #256]
    ldr r2, [sp, #256]
    adds r2, #32
    bl oddcurve_m0_s_sum_p2_m1
    add r0, sp, #32
    ldr r1, [sp, #256]
    adds r1, #64
    bl oddcurve_m0_s_square
    add r0, sp, #0
    add r1, sp, #0
    add r2, sp, #32
    bl oddcurve_m0_s_product
    add r0, sp, #32
    ldr r1, [sp, #256]
    adds r1, #32
    ldr r2, [sp, #256]
    adds r2, #96
    bl oddcurve_m0_s_product
    add r0, sp, #64
    add r1, sp, #32
    ldr r2, [sp, #256]
    adds r2, #96
    bl oddcurve_m0_s_product
    add r0, sp, #0
    add r1, sp, #64
    add r2, sp, #0
    bl oddcurve_m0_s_sum_p1_m1
    add r0, sp, #32
    add r1, sp, #32
    ldr r2, [sp, #256]
    adds r2, #64
    bl oddcurve_m0_s_product
    add r0, sp, #64
    add r1, sp, #64
    bl oddcurve_m0_s_square
    add r0, sp, #96
    add r1, sp, #32
    bl oddcurve_m0_s_square
    add r0, sp, #32
    add r1, sp, #0
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p1_p1
    ldr r0, [sp, #256]
    adds r0, #32
    add r1, sp, #0
    bl oddcurve_m0_s_square
    add r0, sp, #0
    add r1, sp, #32
    bl oddcurve_m0_s_square
    ldr r0, [sp, #256]
    adds r0, #64
    add r1, sp, #0
    add r2, sp, #96
    ldr r3, [sp, #256]
    adds r3, #32
    bl oddcurve_m0_s_sum_p1_m1_m1
    ldr r0, [sp, #256]
    add r1, sp, #96
    bl oddcurve_m0_s_sum_p2
    ldr r0, [sp, #256]
    adds r0, #96
    add r1, sp, #64
    add r2, sp, #96
    ldr r3, [sp, #256]
    adds r3, #32
    bl oddcurve_m0_s_sum_p2_p2_m1
    m0_leave 256
1:
    str r1, [sp, #260]
    add r0, sp, #128
    ldr r1, [sp, #256]
    adds r1, #96
    bl oddcurve_m0_s_square
    add r0, sp, #160
    ldr r1, [sp, #256]
    adds r1, #64
    bl oddcurve_m0_s_square
    add r0, sp, #192
    ldr r1, [sp, #256]
    adds r1, #64
    ldr r2, [sp, #256]
    adds r2, #96
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #192
    add r1, sp, #192
    bl oddcurve_m0_s_square
    add r0, sp, #192
    add r1, sp, #192
    add r2, sp, #128
    add r3, sp, #160
    bl oddcurve_m0_s_sum_p1_m1_m1
    add r0, sp, #128
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #224
    ldr r1, [sp, #256]
    adds r1, #32
    add r2, sp, #128
    bl oddcurve_m0_s_product
    add r0, sp, #160
    ldr r1, [sp, #256]
    add r2, sp, #160
    bl oddcurve_m0_s_product
    add r0, sp, #160
    add r1, sp, #160
    add r2, sp, #224
    bl oddcurve_m0_s_sum_p4_m2
    add r0, sp, #128
    add r1, sp, #224
    add r2, sp, #128
    bl oddcurve_m0_s_product
    add r0, sp, #224
    add r1, sp, #192
    bl oddcurve_m0_s_square
    add r0, sp, #224
    ldr r1, [sp, #256]
    adds r1, #32
    add r2, sp, #224
    bl oddcurve_m0_s_product
    add r0, sp, #128
    add r1, sp, #224
    add r2, sp, #128
    bl oddcurve_m0_s_sum_p1_m2
    add r0, sp, #160
    add r1, sp, #192
    add r2, sp, #160
    bl oddcurve_m0_s_product
    add r0, sp, #192
    add r1, sp, #224
    bl oddcurve_m0_s_square
    add r0, sp, #0
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_s_product
    add r0, sp, #128
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #128
    add r1, sp, #128
    bl oddcurve_m0_s_square
    add r0, sp, #32
    add r1, sp, #128
    add r2, sp, #0
    bl oddcurve_m0_s_sum_p1_m2
    add r0, sp, #64
    add r1, sp, #0
    bl oddcurve_m0_s_square
    add r0, sp, #96
    add r1, sp, #192
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p4_m1
    b 3f
2:
    add r0, sp, #128
    add r1, sp, #32
    bl oddcurve_m0_s_square
    add r0, sp, #128
    add r1, sp, #64
    add r2, sp, #128
    bl oddcurve_m0_s_sum_p2_m1
    add r0, sp, #160
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_s_product
    add r0, sp, #160
    add r1, sp, #160
    bl oddcurve_m0_s_sum_p2
    add r0, sp, #0
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_s_product
    add r0, sp, #128
    add r1, sp, #128
    add r2, sp, #160
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #160
    add r1, sp, #64
    bl oddcurve_m0_s_square
    add r0, sp, #128
    add r1, sp, #128
    bl oddcurve_m0_s_square
    add r0, sp, #32
    add r1, sp, #128
    add r2, sp, #0
    bl oddcurve_m0_s_sum_p1_m2
    add r0, sp, #64
    add r1, sp, #0
    bl oddcurve_m0_s_square
    add r0, sp, #96
    add r1, sp, #160
    add r2, sp, #32
    bl oddcurve_m0_s_sum_p16_m1
3:
    ldr r1, [sp, #260]
    subs r1, #1
    str r1, [sp, #260]
    bcs 2b
    ldr r0, [sp, #256]
    add r1, sp, #64
    bl oddcurve_m0_s_sum_p2
    add r0, sp, #128
    add r1, sp, #32
    bl oddcurve_m0_s_square
    ldr r0, [sp, #256]
    adds r0, #96
    ldr r1, [sp, #256]
    add r2, sp, #128
    bl oddcurve_m0_s_sum_p1_m1
    ldr r0, [sp, #256]
    adds r0, #32
    add r1, sp, #96
    bl oddcurve_m0_s_square
    add r0, sp, #128
    add r1, sp, #0
    add r2, sp, #96
    bl oddcurve_m0_s_sum_p1_p1
    add r0, sp, #128
    add r1, sp, #128
    bl oddcurve_m0_s_square
    ldr r0, [sp, #256]
    adds r0, #64
    add r1, sp, #128
    add r2, sp, #64
    ldr r3, [sp, #256]
    adds r3, #32
    bl oddcurve_m0_s_sum_p1_m1_m1
    m0_leave 256
oddcurve_end oddcurve_m0_s_double_n

oddcurve_begin oddcurve_m0_s_product, local
    m0_mul 3957
oddcurve_end oddcurve_m0_s_product

oddcurve_begin oddcurve_m0_s_square, local
    m0_square 3957
oddcurve_end oddcurve_m0_s_square

oddcurve_begin oddcurve_m0_s_sum_p16_m1, local
    m0_estimate 3957, 16, -1
    m0_take r1
    m0_double 0
    m0_double 0
    m0_double 0
    m0_double 0
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_double 16
    m0_double 16
    m0_double 16
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p16_m1

oddcurve_begin oddcurve_m0_s_sum_p1_m1, local
    m0_estimate 3957, 1, -1
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p1_m1

oddcurve_begin oddcurve_m0_s_sum_p1_m1_m1, local
    m0_estimate 3957, 1, -1, -1
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_pass 0, subs, sbcs, r10
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_pass 16, subs, sbcs, r10
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p1_m1_m1

oddcurve_begin oddcurve_m0_s_sum_p1_m1_m2, local
    m0_estimate 3957, 1, -1, -2
    m0_clear
    m0_pass 0, subs, sbcs, r10
    m0_double 0
    m0_pass 0, adds, adcs, r1
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_clear
    m0_pass 16, subs, sbcs, r10
    m0_double 16
    m0_pass 16, adds, adcs, r1
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p1_m1_m2

oddcurve_begin oddcurve_m0_s_sum_p1_m2, local
    m0_estimate 3957, 1, -2
    m0_clear
    m0_pass 0, subs, sbcs, r2
    m0_double 0
    m0_pass 0, adds, adcs, r1
    m0_finish_low
    m0_clear
    m0_pass 16, subs, sbcs, r2
    m0_double 16
    m0_pass 16, adds, adcs, r1
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p1_m2

oddcurve_begin oddcurve_m0_s_sum_p1_p1, local
    m0_estimate 3957, 1, 1
    m0_take r1
    m0_pass 0, adds, adcs, r2
    m0_finish_low
    m0_take r1
    m0_pass 16, adds, adcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p1_p1

oddcurve_begin oddcurve_m0_s_sum_p2, local
    m0_estimate 3957, 2
    m0_take r1
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2

oddcurve_begin oddcurve_m0_s_sum_p2_m1, local
    m0_estimate 3957, 2, -1
    m0_take r1
    m0_double 0
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2_m1

oddcurve_begin oddcurve_m0_s_sum_p2_m2_m2, local
    m0_estimate 3957, 2, -2, -2
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_pass 0, subs, sbcs, r10
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_pass 16, subs, sbcs, r10
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2_m2_m2

oddcurve_begin oddcurve_m0_s_sum_p2_p1, local
    m0_estimate 3957, 2, 1
    m0_take r1
    m0_double 0
    m0_pass 0, adds, adcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_pass 16, adds, adcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2_p1

oddcurve_begin oddcurve_m0_s_sum_p2_p2_m1, local
    m0_estimate 3957, 2, 2, -1
    m0_take r1
    m0_pass 0, adds, adcs, r2
    m0_double 0
    m0_pass 0, subs, sbcs, r10
    m0_finish_low
    m0_take r1
    m0_pass 16, adds, adcs, r2
    m0_double 16
    m0_pass 16, subs, sbcs, r10
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2_p2_m1

oddcurve_begin oddcurve_m0_s_sum_p2_p2_p1, local
    m0_estimate 3957, 2, 2, 1
    m0_take r1
    m0_pass 0, adds, adcs, r2
    m0_double 0
    m0_pass 0, adds, adcs, r10
    m0_finish_low
    m0_take r1
    m0_pass 16, adds, adcs, r2
    m0_double 16
    m0_pass 16, adds, adcs, r10
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p2_p2_p1

oddcurve_begin oddcurve_m0_s_sum_p4_m1, local
    m0_estimate 3957, 4, -1
    m0_take r1
    m0_double 0
    m0_double 0
    m0_pass 0, subs, sbcs, r2
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_double 16
    m0_pass 16, subs, sbcs, r2
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p4_m1

oddcurve_begin oddcurve_m0_s_sum_p4_m2, local
    m0_estimate 3957, 4, -2
    m0_take r1
    m0_double 0
    m0_pass 0, subs, sbcs, r2
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_double 16
    m0_pass 16, subs, sbcs, r2
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p4_m2

oddcurve_begin oddcurve_m0_s_sum_p4_m4, local
    m0_estimate 3957, 4, -4
    m0_take r1
    m0_pass 0, subs, sbcs, r2
    m0_double 0
    m0_double 0
    m0_finish_low
    m0_take r1
    m0_pass 16, subs, sbcs, r2
    m0_double 16
    m0_double 16
    m0_finish_high
oddcurve_end oddcurve_m0_s_sum_p4_m4
