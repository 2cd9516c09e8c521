//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// func surveyKernel(text []byte, terminator byte) (count int, cr, high uint32)
TEXT ·surveyKernel(SB), NOSPLIT, $0-48
	MOVD  text_base+0(FP), R0
	MOVD  text_len+8(FP), R1
	MOVBU terminator+24(FP), R2
	VDUP  R2, V16.B16
	VMOVI $13, V17.B16
	VMOVI $0, V18.B16 // the carriage returns
	VMOVI $0, V19.B16 // the bits of all bytes
	MOVD  ZR, R3

batch:
	// Each byte of V20 counts up to four terminators in a round, so it has room for 63 rounds.
	MOVD  $(63*64), R2
	CMP   R2, R1
	CSEL  LT, R1, R2, R2
	SUB   R2, R1
	VMOVI $0, V20.B16

loop:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	EACH(VCMEQ, V16)
	FOLD(VADD, V4, V5, V6, V7, V8)
	VSUB   V8.B16, V20.B16, V20.B16
	EACH(VCMEQ, V17)
	FOLD(VORR, V4, V5, V6, V7, V8)
	VORR   V8.B16, V18.B16, V18.B16
	FOLD(VORR, V0, V1, V2, V3, V8)
	VORR   V8.B16, V19.B16, V19.B16
	SUBS   $64, R2
	BNE    loop

	VUADDLV V20.B16, V20
	FMOVD   F20, R2
	ADD     R2, R3
	CBNZ    R1, batch

	MOVD    R3, count+32(FP)
	VUADDLV V18.B16, V18
	FMOVS   F18, cr+40(FP)
	VUSHR   $7, V19.B16, V19.B16
	VUADDLV V19.B16, V19
	FMOVS   F19, high+44(FP)
	RET

// ADD_TO_ROUND adds V4 to V7 to the bytes of the round.
#define ADD_TO_ROUND \
	VADD V4.B16, V0.B16, V0.B16 \
	VADD V5.B16, V1.B16, V1.B16 \
	VADD V6.B16, V2.B16, V2.B16 \
	VADD V7.B16, V3.B16, V3.B16

// func shiftKernel(dst, src []byte, first, span, delta byte) (ascii bool)
TEXT ·shiftKernel(SB), NOSPLIT, $0-57
	MOVD  dst_base+0(FP), R6
	MOVD  src_base+24(FP), R0
	MOVD  src_len+32(FP), R1
	MOVBU first+48(FP), R7
	MOVBU span+49(FP), R8
	MOVBU delta+50(FP), R9
	VDUP  R7, V16.B16
	VDUP  R8, V17.B16
	VDUP  R9, V18.B16
	VMOVI $0, V19.B16 // the bits of all bytes
	FIRST_ROUND

loop:
	LOAD_ROUND(R0)
	FOLD(VORR, V0, V1, V2, V3, V8)
	VORR V8.B16, V19.B16, V19.B16
	EACH(VSUB, V16)
	VCMHS(4, 17, 4)
	VCMHS(5, 17, 5)
	VCMHS(6, 17, 6)
	VCMHS(7, 17, 7)
	VAND V18.B16, V4.B16, V4.B16
	VAND V18.B16, V5.B16, V5.B16
	VAND V18.B16, V6.B16, V6.B16
	VAND V18.B16, V7.B16, V7.B16
	ADD_TO_ROUND
	STORE_ROUND(R6)
	NEXT_ROUND(loop)

	VUSHR $7, V19.B16, V8.B16
	ANY(R4)
	CMP   $0, R4
	CSET  EQ, R4
	MOVB  R4, ascii+56(FP)
	RET

// func mapKernel(dst, src []byte, table *Table)
TEXT ·mapKernel(SB), NOSPLIT, $0-56
	MOVD dst_base+0(FP), R6
	MOVD src_base+24(FP), R0
	MOVD src_len+32(FP), R1
	MOVD table+48(FP), R7
	LOAD_TABLE(R7)
	FIRST_ROUND

loop:
	LOAD_ROUND(R0)
	LOOK_UP(V0, V4)
	LOOK_UP(V1, V5)
	LOOK_UP(V2, V6)
	LOOK_UP(V3, V7)
	ADD_TO_ROUND
	STORE_ROUND(R6)
	NEXT_ROUND(loop)
	RET
