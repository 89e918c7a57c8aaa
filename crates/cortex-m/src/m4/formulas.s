@ Generated from oddcurve-core's formulas by `cargo xtask asm`: do not edit.

oddcurve_begin oddcurve_m4_e_add, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    ldr lr, [sp, #72]
    m4_plus 18651, 1, lr, 0
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_add

oddcurve_begin oddcurve_m4_e_sub, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    m4_open 1
    ldr lr, [sp, #72]
    m4_subtract 1, lr, 0
    m4_fold 18651
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_sub

oddcurve_begin oddcurve_m4_e_mul, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    ldr r12, [sp, #72]
    bl oddcurve_m4_e_product
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_mul

oddcurve_begin oddcurve_m4_e_square_n, globl
    m4_square_n oddcurve_m4_e_square
oddcurve_end oddcurve_m4_e_square_n

oddcurve_begin oddcurve_m4_e_lookup, globl
    m4_lookup 18651
oddcurve_end oddcurve_m4_e_lookup

oddcurve_begin oddcurve_m4_e_add_point, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #288
    ldr lr, [sp, #288]
    m4_load lr, 0
    ldr r12, [sp, #292]
    bl oddcurve_m4_e_product
    m4_store sp, 64
    ldr lr, [sp, #288]
    m4_load lr, 32
    ldr r12, [sp, #292]
    add r12, r12, #32
    bl oddcurve_m4_e_product
    m4_store sp, 96
    m4_open 2
    m4_subtract_from 1, sp, 64
    m4_fold 18651
    m4_store sp, 128
    ldr lr, [sp, #288]
    m4_load lr, 0
    ldr lr, [sp, #288]
    m4_plus 18651, 1, lr, 32
    m4_store sp, 160
    ldr lr, [sp, #292]
    m4_load lr, 0
    ldr lr, [sp, #292]
    m4_plus 18651, 1, lr, 32
    add r12, sp, #160
    bl oddcurve_m4_e_product
    m4_open 1
    m4_subtract 1, sp, 64
    m4_subtract 1, sp, 96
    m4_fold 18651
    m4_store sp, 160
    m4_plus 18651, 1, sp, 128
    m4_store sp, 192
    ldr lr, [sp, #288]
    m4_load lr, 64
    ldr r12, [sp, #292]
    add r12, r12, #64
    bl oddcurve_m4_e_product
    m4_store sp, 224
    add r12, sp, #160
    bl oddcurve_m4_e_product
    m4_store sp, 160
    ldr lr, [sp, #288]
    m4_load lr, 96
    ldr r12, [sp, #292]
    add r12, r12, #96
    bl oddcurve_m4_e_product
    m4_store sp, 256
    add r12, sp, #128
    bl oddcurve_m4_e_product
    m4_store sp, 128
    m4_plus 18651, 4, sp, 160
    ldr lr, [sp, #288]
    m4_store lr, 32
    m4_load sp, 64
    m4_plus 18651, 2, sp, 96
    m4_store sp, 64
    m4_load sp, 256
    m4_plus 18651, 2, sp, 224
    add r12, sp, #192
    bl oddcurve_m4_e_product
    m4_open 1
    m4_subtract_from 1, sp, 128
    m4_add 2, sp, 160
    m4_scale 2
    m4_fold 18651
    ldr lr, [sp, #288]
    m4_store lr, 0
    ldr lr, [sp, #288]
    m4_load lr, 64
    ldr lr, [sp, #288]
    m4_plus 18651, 1, lr, 96
    m4_store sp, 96
    ldr lr, [sp, #292]
    m4_load lr, 64
    ldr lr, [sp, #292]
    m4_plus 18651, 1, lr, 96
    add r12, sp, #96
    bl oddcurve_m4_e_product
    m4_open 1
    m4_subtract 1, sp, 224
    m4_subtract 1, sp, 256
    m4_fold 18651
    add r12, sp, #64
    bl oddcurve_m4_e_product
    ldr lr, [sp, #288]
    m4_store lr, 64
    m4_load sp, 160
    m4_open 4
    m4_subtract 1, sp, 128
    m4_fold 18651
    ldr lr, [sp, #288]
    m4_store lr, 96
    add sp, #300
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_add_point

oddcurve_begin oddcurve_m4_e_add_affine, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #192
    ldr lr, [sp, #192]
    m4_load lr, 0
    ldr r12, [sp, #196]
    bl oddcurve_m4_e_product
    m4_store sp, 64
    ldr lr, [sp, #192]
    m4_plus 18651, 2, lr, 32
    m4_store sp, 96
    ldr lr, [sp, #192]
    m4_load lr, 64
    ldr r12, [sp, #196]
    add r12, r12, #32
    bl oddcurve_m4_e_product
    m4_store sp, 128
    ldr lr, [sp, #192]
    m4_load lr, 96
    ldr r12, [sp, #196]
    add r12, r12, #32
    bl oddcurve_m4_e_product
    ldr lr, [sp, #192]
    m4_plus 18651, 1, lr, 64
    add r12, sp, #96
    bl oddcurve_m4_e_product
    ldr lr, [sp, #192]
    m4_store lr, 64
    ldr lr, [sp, #192]
    m4_load lr, 32
    ldr r12, [sp, #196]
    bl oddcurve_m4_e_product
    ldr lr, [sp, #192]
    m4_plus 18651, 1, lr, 0
    m4_store sp, 96
    add r12, sp, #128
    bl oddcurve_m4_e_product
    m4_store sp, 160
    ldr lr, [sp, #192]
    m4_load lr, 32
    m4_open 2
    m4_subtract_from 1, sp, 64
    m4_fold 18651
    m4_store sp, 64
    m4_plus 18651, 1, sp, 96
    m4_store sp, 96
    ldr lr, [sp, #192]
    m4_load lr, 96
    add r12, sp, #64
    bl oddcurve_m4_e_product
    m4_store sp, 64
    m4_plus 18651, 4, sp, 160
    ldr lr, [sp, #192]
    m4_store lr, 32
    ldr lr, [sp, #192]
    m4_load lr, 96
    m4_plus 18651, 2, sp, 128
    add r12, sp, #96
    bl oddcurve_m4_e_product
    m4_open 1
    m4_subtract_from 1, sp, 64
    m4_add 2, sp, 160
    m4_scale 2
    m4_fold 18651
    ldr lr, [sp, #192]
    m4_store lr, 0
    m4_load sp, 160
    m4_open 4
    m4_subtract 1, sp, 64
    m4_fold 18651
    ldr lr, [sp, #192]
    m4_store lr, 96
    add sp, #204
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_add_affine

oddcurve_begin oddcurve_m4_e_double_n, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #224
    subs r1, #1
    str r1, [sp, #228]
    ldr lr, [sp, #224]
    m4_load lr, 0
    m4_times 18651, 2
    m4_store sp, 160
    ldr lr, [sp, #224]
    m4_load lr, 32
    ldr r12, [sp, #224]
    add r12, r12, #96
    bl oddcurve_m4_e_product
    m4_store sp, 192
    ldr r12, [sp, #224]
    add r12, r12, #64
    bl oddcurve_m4_e_product
    m4_store sp, 96
    m4_load sp, 192
    ldr r12, [sp, #224]
    add r12, r12, #96
    bl oddcurve_m4_e_product
    m4_store sp, 192
    bl oddcurve_m4_e_square
    m4_times 18651, 2
    m4_store sp, 128
    ldr lr, [sp, #224]
    m4_load lr, 64
    bl oddcurve_m4_e_square
    add r12, sp, #160
    bl oddcurve_m4_e_product
    m4_open 1
    m4_subtract_from 1, sp, 192
    m4_fold 18651
    m4_store sp, 64
    b 3f
2:
    m4_load sp, 64
    bl oddcurve_m4_e_square
    m4_store sp, 160
    m4_open 1
    m4_subtract 1, sp, 128
    m4_fold 18651
    m4_store sp, 192
    add r12, sp, #64
    bl oddcurve_m4_e_product
    m4_times 18651, 2
    add r12, sp, #96
    bl oddcurve_m4_e_product
    m4_store sp, 96
    m4_load sp, 192
    bl oddcurve_m4_e_square
    m4_store sp, 192
    bl oddcurve_m4_e_square
    m4_times 18651, 2
    m4_store sp, 128
    m4_load sp, 160
    bl oddcurve_m4_e_square
    m4_open 2
    m4_subtract_from 1, sp, 192
    m4_fold 18651
    m4_store sp, 64
3:
    ldr r1, [sp, #228]
    subs r1, #1
    str r1, [sp, #228]
    bcs 2b
    m4_load sp, 96
    bl oddcurve_m4_e_square
    m4_open 8
    m4_negate
    m4_fold 18651
    ldr lr, [sp, #224]
    m4_store lr, 0
    m4_load sp, 64
    bl oddcurve_m4_e_square
    ldr lr, [sp, #224]
    m4_store lr, 32
    m4_open 1
    m4_subtract_from 1, sp, 128
    m4_fold 18651
    ldr lr, [sp, #224]
    m4_store lr, 96
    m4_load sp, 64
    add r12, sp, #96
    bl oddcurve_m4_e_product
    m4_times 18651, 2
    ldr lr, [sp, #224]
    m4_store lr, 64
    add sp, #236
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_e_double_n

oddcurve_begin oddcurve_m4_e_product, local
    m4_mul 18651
oddcurve_end oddcurve_m4_e_product

oddcurve_begin oddcurve_m4_e_square, local
    m4_square 18651
oddcurve_end oddcurve_m4_e_square

oddcurve_begin oddcurve_m4_s_add, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    ldr lr, [sp, #72]
    m4_plus 3957, 1, lr, 0
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_add

oddcurve_begin oddcurve_m4_s_sub, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    m4_open 1
    ldr lr, [sp, #72]
    m4_subtract 1, lr, 0
    m4_fold 3957
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_sub

oddcurve_begin oddcurve_m4_s_mul, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #64
    ldr lr, [sp, #68]
    m4_load lr, 0
    ldr r12, [sp, #72]
    bl oddcurve_m4_s_product
    ldr lr, [sp, #64]
    m4_store lr, 0
    add sp, #76
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_mul

oddcurve_begin oddcurve_m4_s_square_n, globl
    m4_square_n oddcurve_m4_s_square
oddcurve_end oddcurve_m4_s_square_n

oddcurve_begin oddcurve_m4_s_lookup, globl
    m4_lookup 3957
oddcurve_end oddcurve_m4_s_lookup

oddcurve_begin oddcurve_m4_s_add_point, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #288
    ldr lr, [sp, #288]
    m4_load lr, 32
    ldr r12, [sp, #292]
    add r12, r12, #32
    bl oddcurve_m4_s_product
    m4_store sp, 64
    ldr lr, [sp, #288]
    m4_load lr, 96
    ldr r12, [sp, #292]
    add r12, r12, #96
    bl oddcurve_m4_s_product
    m4_store sp, 96
    ldr lr, [sp, #288]
    m4_load lr, 64
    ldr r12, [sp, #292]
    add r12, r12, #64
    bl oddcurve_m4_s_product
    m4_store sp, 128
    m4_plus 3957, 2, sp, 96
    m4_store sp, 160
    ldr lr, [sp, #288]
    m4_load lr, 64
    ldr lr, [sp, #288]
    m4_plus 3957, 1, lr, 96
    m4_store sp, 192
    ldr lr, [sp, #292]
    m4_load lr, 64
    ldr lr, [sp, #292]
    m4_plus 3957, 1, lr, 96
    add r12, sp, #192
    bl oddcurve_m4_s_product
    m4_open 1
    m4_subtract 1, sp, 128
    m4_subtract 1, sp, 96
    m4_fold 3957
    m4_store sp, 192
    ldr lr, [sp, #288]
    m4_load lr, 0
    ldr r12, [sp, #292]
    bl oddcurve_m4_s_product
    m4_store sp, 224
    m4_open 2
    m4_subtract_from 1, sp, 64
    m4_fold 3957
    add r12, sp, #192
    bl oddcurve_m4_s_product
    ldr lr, [sp, #288]
    m4_store lr, 64
    ldr lr, [sp, #288]
    m4_load lr, 0
    ldr lr, [sp, #288]
    m4_plus 3957, 1, lr, 32
    m4_store sp, 192
    m4_load sp, 64
    m4_plus 3957, 2, sp, 224
    m4_store sp, 256
    add r12, sp, #96
    bl oddcurve_m4_s_product
    m4_store sp, 96
    ldr lr, [sp, #292]
    m4_load lr, 0
    ldr lr, [sp, #292]
    m4_plus 3957, 1, lr, 32
    add r12, sp, #192
    bl oddcurve_m4_s_product
    m4_open 1
    m4_subtract 1, sp, 224
    m4_subtract 1, sp, 64
    m4_scale 2
    m4_fold 3957
    m4_store sp, 64
    m4_open 1
    m4_subtract 1, sp, 256
    m4_fold 3957
    add r12, sp, #128
    bl oddcurve_m4_s_product
    m4_store sp, 128
    m4_plus 3957, 1, sp, 96
    ldr lr, [sp, #288]
    m4_store lr, 96
    m4_load sp, 64
    m4_plus 3957, 1, sp, 256
    add r12, sp, #160
    bl oddcurve_m4_s_product
    m4_open 1
    m4_subtract 1, sp, 128
    ldr lr, [sp, #288]
    m4_subtract 2, lr, 96
    m4_fold 3957
    ldr lr, [sp, #288]
    m4_store lr, 0
    m4_load sp, 96
    m4_open 1
    m4_subtract 1, sp, 128
    m4_scale 4
    m4_fold 3957
    ldr lr, [sp, #288]
    m4_store lr, 32
    add sp, #300
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_add_point

oddcurve_begin oddcurve_m4_s_add_affine, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #224
    ldr lr, [sp, #224]
    m4_load lr, 0
    ldr r12, [sp, #228]
    bl oddcurve_m4_s_product
    m4_store sp, 64
    m4_open 2
    ldr lr, [sp, #224]
    m4_subtract_from 1, lr, 32
    m4_fold 3957
    m4_store sp, 96
    ldr lr, [sp, #224]
    m4_load lr, 64
    ldr r12, [sp, #228]
    add r12, r12, #32
    bl oddcurve_m4_s_product
    m4_store sp, 128
    ldr lr, [sp, #224]
    m4_plus 3957, 2, lr, 96
    m4_store sp, 160
    ldr lr, [sp, #224]
    m4_load lr, 96
    ldr r12, [sp, #228]
    add r12, r12, #32
    bl oddcurve_m4_s_product
    ldr lr, [sp, #224]
    m4_plus 3957, 1, lr, 64
    add r12, sp, #96
    bl oddcurve_m4_s_product
    ldr lr, [sp, #224]
    m4_store lr, 64
    ldr lr, [sp, #224]
    m4_load lr, 32
    m4_plus 3957, 2, sp, 64
    m4_store sp, 64
    ldr r12, [sp, #224]
    add r12, r12, #96
    bl oddcurve_m4_s_product
    m4_store sp, 96
    ldr lr, [sp, #224]
    m4_load lr, 32
    ldr r12, [sp, #228]
    bl oddcurve_m4_s_product
    m4_times 3957, 2
    ldr lr, [sp, #224]
    m4_plus 3957, 2, lr, 0
    m4_store sp, 192
    m4_open 1
    m4_subtract 1, sp, 64
    m4_fold 3957
    add r12, sp, #128
    bl oddcurve_m4_s_product
    m4_store sp, 128
    m4_plus 3957, 1, sp, 96
    ldr lr, [sp, #224]
    m4_store lr, 96
    m4_load sp, 192
    m4_plus 3957, 1, sp, 64
    add r12, sp, #160
    bl oddcurve_m4_s_product
    m4_open 1
    m4_subtract 1, sp, 128
    ldr lr, [sp, #224]
    m4_subtract 2, lr, 96
    m4_fold 3957
    ldr lr, [sp, #224]
    m4_store lr, 0
    m4_load sp, 96
    m4_open 1
    m4_subtract 1, sp, 128
    m4_scale 4
    m4_fold 3957
    ldr lr, [sp, #224]
    m4_store lr, 32
    add sp, #236
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_add_affine

oddcurve_begin oddcurve_m4_s_double_n, globl
    push {r0-r2, r4-r11, lr}
    sub sp, #352
    subs r1, #2
    bcs 1f
    ldr lr, [sp, #352]
    m4_load lr, 0
    m4_open 2
    ldr lr, [sp, #352]
    m4_subtract 1, lr, 32
    m4_fold 3957
    m4_store sp, 64
    ldr lr, [sp, #352]
    m4_load lr, 32
    ldr r12, [sp, #352]
    add r12, r12, #96
    bl oddcurve_m4_s_product
    m4_store sp, 96
    ldr r12, [sp, #352]
    add r12, r12, #96
    bl oddcurve_m4_s_product
    m4_store sp, 128
    ldr lr, [sp, #352]
    m4_load lr, 64
    bl oddcurve_m4_s_square
    add r12, sp, #64
    bl oddcurve_m4_s_product
    m4_open 1
    m4_subtract_from 1, sp, 128
    m4_fold 3957
    m4_store sp, 64
    bl oddcurve_m4_s_square
    ldr lr, [sp, #352]
    m4_store lr, 32
    m4_load sp, 96
    ldr r12, [sp, #352]
    add r12, r12, #64
    bl oddcurve_m4_s_product
    m4_store sp, 96
    add r12, sp, #64
    bl oddcurve_m4_s_product
    m4_times 3957, 2
    ldr lr, [sp, #352]
    m4_store lr, 64
    m4_load sp, 96
    bl oddcurve_m4_s_square
    m4_store sp, 64
    m4_times 3957, 2
    ldr lr, [sp, #352]
    m4_store lr, 0
    m4_load sp, 128
    bl oddcurve_m4_s_square
    m4_open 2
    m4_add 2, sp, 64
    ldr lr, [sp, #352]
    m4_subtract 1, lr, 32
    m4_fold 3957
    ldr lr, [sp, #352]
    m4_store lr, 96
    add sp, #364
    pop {r4-r11, pc}
1:
    str r1, [sp, #356]
    ldr lr, [sp, #352]
    m4_load lr, 64
    bl oddcurve_m4_s_square
    m4_store sp, 192
    ldr lr, [sp, #352]
    m4_load lr, 96
    ldr r12, [sp, #352]
    add r12, r12, #64
    bl oddcurve_m4_s_product
    m4_times 3957, 2
    m4_store sp, 224
    bl oddcurve_m4_s_square
    ldr r12, [sp, #352]
    add r12, r12, #32
    bl oddcurve_m4_s_product
    m4_store sp, 256
    bl oddcurve_m4_s_square
    m4_times 3957, 4
    m4_store sp, 128
    ldr lr, [sp, #352]
    m4_load lr, 96
    bl oddcurve_m4_s_square
    m4_plus 3957, 1, sp, 192
    m4_store sp, 288
    ldr r12, [sp, #352]
    add r12, r12, #32
    bl oddcurve_m4_s_product
    m4_store sp, 320
    add r12, sp, #288
    bl oddcurve_m4_s_product
    m4_open 2
    m4_subtract_from 1, sp, 256
    m4_fold 3957
    m4_store sp, 64
    ldr lr, [sp, #352]
    m4_load lr, 0
    add r12, sp, #192
    bl oddcurve_m4_s_product
    m4_open 4
    m4_subtract 2, sp, 320
    m4_fold 3957
    add r12, sp, #224
    bl oddcurve_m4_s_product
    m4_store sp, 96
    add r12, sp, #64
    bl oddcurve_m4_s_product
    m4_store sp, 160
    b 3f
2:
    m4_load sp, 64
    m4_plus 3957, 1, sp, 96
    bl oddcurve_m4_s_square
    m4_open 1
    m4_subtract 2, sp, 160
    m4_fold 3957
    m4_store sp, 192
    m4_open 1
    m4_subtract_from 1, sp, 128
    m4_fold 3957
    add r12, sp, #160
    bl oddcurve_m4_s_product
    m4_times 3957, 2
    m4_store sp, 96
    m4_load sp, 160
    bl oddcurve_m4_s_square
    m4_store sp, 224
    bl oddcurve_m4_s_square
    m4_times 3957, 16
    m4_store sp, 128
    m4_load sp, 192
    bl oddcurve_m4_s_square
    m4_open 1
    m4_subtract_from 2, sp, 224
    m4_fold 3957
    m4_store sp, 64
    add r12, sp, #96
    bl oddcurve_m4_s_product
    m4_store sp, 160
3:
    ldr r1, [sp, #356]
    subs r1, #1
    str r1, [sp, #356]
    bcs 2b
    m4_load sp, 64
    m4_plus 3957, 1, sp, 96
    bl oddcurve_m4_s_square
    m4_open 1
    m4_subtract 2, sp, 160
    m4_fold 3957
    m4_store sp, 192
    m4_open 1
    m4_subtract_from 1, sp, 128
    m4_fold 3957
    m4_store sp, 224
    bl oddcurve_m4_s_square
    ldr lr, [sp, #352]
    m4_store lr, 32
    m4_load sp, 160
    add r12, sp, #224
    bl oddcurve_m4_s_product
    m4_times 3957, 2
    ldr lr, [sp, #352]
    m4_store lr, 64
    m4_load sp, 160
    bl oddcurve_m4_s_square
    m4_times 3957, 2
    ldr lr, [sp, #352]
    m4_store lr, 0
    m4_load sp, 192
    bl oddcurve_m4_s_square
    m4_open 1
    ldr lr, [sp, #352]
    m4_subtract_from 1, lr, 0
    m4_fold 3957
    ldr lr, [sp, #352]
    m4_store lr, 96
    add sp, #364
    pop {r4-r11, pc}
oddcurve_end oddcurve_m4_s_double_n

oddcurve_begin oddcurve_m4_s_product, local
    m4_mul 3957
oddcurve_end oddcurve_m4_s_product

oddcurve_begin oddcurve_m4_s_square, local
    m4_square 3957
oddcurve_end oddcurve_m4_s_square
