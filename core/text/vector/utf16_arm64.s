//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// SHUFFLE_INDEXES takes bytes of 0 or 0xFF in a and b, which it overwrites. Each eight of
// them become a byte of R4 with a bit for each, and a byte of R5 with the number of those bits.
#define SHUFFLE_INDEXES(a, b) \
	VAND  V31.B16, a.B16, a.B16 \
	VAND  V31.B16, b.B16, b.B16 \
	VADDP b.B16, a.B16, a.B16   \
	VADDP a.B16, a.B16, a.B16   \
	VADDP a.B16, a.B16, a.B16   \
	VCNT  a.B8, b.B8            \
	VMOV  a.S[0], R4            \
	VMOV  b.S[0], R5

// EMIT stores the characters in v by the shuffle that byte n of R4 picks from
// a table, and moves R6 past them: most bytes, less byte n of R5.
#define EMIT(v, n, table, most) \
	UBFX    $(8*n), R4, $8, R10     \
	UBFX    $(8*n), R5, $8, R11     \
	ADD     R10<<4, R2, R10         \
	FMOVQ   table(R10), F8          \
	VTBL    V8.B16, [v.B16], V8.B16 \
	FMOVQ.P F8, most(R6)            \
	SUB     R11, R6

// func decodeUTF16Kernel(dst, src []byte, shuffles *utf16Shuffles, bigEndian bool) (written, read int)
TEXT ·decodeUTF16Kernel(SB), NOSPLIT, $0-80
	MOVD  dst_base+0(FP), R7
	MOVD  src_base+24(FP), R8
	MOVD  src_len+32(FP), R1
	MOVD  shuffles+48(FP), R2
	MOVBU bigEndian+56(FP), R3
	MOVD  R7, R6
	MOVD  R8, R0
	AND   $-32, R1
	ADD   R0, R1
	VMOVI $0, V16.B16
	VMOVI $0x80, V17.B16
	VMOVI $0xC0, V18.B16
	VMOVI $0xE0, V19.B16
	VMOVI $(0xD8>>3), V20.B16
	LOAD_BITS
	B     more

loop:
	// V0 gets the low bytes of 16 code units, and V1 the high bytes.
	VLD1   (R0), [V2.B16, V3.B16]
	CBZ    R3, ordered
	VREV16 V2.B16, V2.B16
	VREV16 V3.B16, V3.B16

ordered:
	VUZP1   V3.B16, V2.B16, V0.B16
	VUZP2   V3.B16, V2.B16, V1.B16
	VAND    V17.B16, V0.B16, V8.B16
	VORR    V1.B16, V8.B16, V8.B16
	VCMEQ   V16.B16, V8.B16, V2.B16 // marks ASCII
	ANY(R4)
	CBNZ    R4, beyondASCII
	FMOVQ.P F0, 16(R6)
	B       next

beyondASCII:
	// V4 gets the last byte of each character, and V5 the eight bits above its low six.
	VMOV  V0.B16, V4.B16
	VBIT  V18.B16, V17.B16, V4.B16
	VBIT  V2.B16, V0.B16, V4.B16
	VUSHR $6, V0.B16, V5.B16
	VSLI  $2, V1.B16, V5.B16
	VUSHR $3, V1.B16, V3.B16
	VMOV  V3.B16, V8.B16
	ANY(R4)
	CBNZ  R4, long

	VORR  V18.B16, V5.B16, V5.B16
	VBIT  V2.B16, V0.B16, V5.B16
	VZIP1 V4.B16, V5.B16, V6.B16
	VZIP2 V4.B16, V5.B16, V7.B16
	SHUFFLE_INDEXES(V2, V3)
	EMIT(V6, 0, utf16Shuffles_short, 16)
	EMIT(V7, 1, utf16Shuffles_short, 16)
	B     next

long:
	VCMEQ V20.B16, V3.B16, V8.B16
	ANY(R4)
	CBNZ  R4, done
	VCMEQ V16.B16, V3.B16, V3.B16 // marks the characters below U+0800

	// V1 gets the first of three bytes, and V5 the middle one, which is a lead byte if there are two.
	VUSHR $4, V1.B16, V1.B16
	VORR  V19.B16, V1.B16, V1.B16
	VORR  V17.B16, V3.B16, V8.B16
	VBIT  V18.B16, V8.B16, V5.B16

	VZIP1 V5.B16, V1.B16, V6.B16
	VZIP2 V5.B16, V1.B16, V7.B16
	VZIP1 V4.B16, V4.B16, V0.B16
	VZIP2 V4.B16, V4.B16, V1.B16
	VZIP1 V0.H8, V6.H8, V10.H8
	VZIP2 V0.H8, V6.H8, V11.H8
	VZIP1 V1.H8, V7.H8, V12.H8
	VZIP2 V1.H8, V7.H8, V13.H8
	VZIP1 V3.B16, V2.B16, V4.B16
	VZIP2 V3.B16, V2.B16, V5.B16
	SHUFFLE_INDEXES(V4, V5)
	EMIT(V10, 0, utf16Shuffles_long, 12)
	EMIT(V11, 1, utf16Shuffles_long, 12)
	EMIT(V12, 2, utf16Shuffles_long, 12)
	EMIT(V13, 3, utf16Shuffles_long, 12)

next:
	ADD $32, R0

more:
	CMP R1, R0
	BLO loop

done:
	SUB  R7, R6
	SUB  R8, R0
	MOVD R6, written+64(FP)
	MOVD R0, read+72(FP)
	RET
