//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// func surveyKernel(text []byte, terminator byte) (count int, cr, high uint32)
TEXT ·surveyKernel(SB), NOSPLIT, $0-48
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	ADDQ    SI, DX
	MOVBLZX terminator+24(FP), AX
	SPLAT(X4, Y4)
	MOVL    $13, AX
	SPLAT(X5, Y5)
	VPXOR   Y6, Y6, Y6
	VPXOR   Y7, Y7, Y7
	VPXOR   Y8, Y8, Y8 // zero
	VPXOR   Y9, Y9, Y9 // four parts of the count

batch:
	START_BATCH(DX)

loop:
	VMOVDQU  (SI), Y0
	VMOVDQU  32(SI), Y1
	VPCMPEQB Y4, Y0, Y2
	VPCMPEQB Y4, Y1, Y3
	VPADDB   Y2, Y3, Y2
	VPSUBB   Y2, Y10, Y10
	VPCMPEQB Y5, Y0, Y2
	VPCMPEQB Y5, Y1, Y3
	VPOR     Y2, Y3, Y2
	VPOR     Y2, Y6, Y6
	VPOR     Y0, Y1, Y0
	VPOR     Y0, Y7, Y7
	COUNT_ROUND(DX, loop, batch)

	VMOVQ X9, count+32(FP)

	VPMOVMSKB Y6, AX
	MOVL      AX, cr+40(FP)
	VPMOVMSKB Y7, AX
	MOVL      AX, high+44(FP)
	VZEROUPPER
	RET

// func shiftKernel(dst, src []byte, first, span, delta byte) (ascii bool)
TEXT ·shiftKernel(SB), NOSPLIT, $0-57
	MOVQ    dst_base+0(FP), DI
	MOVQ    src_base+24(FP), SI
	MOVQ    src_len+32(FP), DX
	SUBQ    $32, DX
	MOVBLZX first+48(FP), AX
	SPLAT(X4, Y4)
	MOVBLZX span+49(FP), AX
	SPLAT(X5, Y5)
	MOVBLZX delta+50(FP), AX
	SPLAT(X6, Y6)
	VPXOR   Y7, Y7, Y7
	XORL    CX, CX

loop:
	VMOVDQU  (SI)(CX*1), Y0
	VPOR     Y0, Y7, Y7
	VPSUBB   Y4, Y0, Y1
	VPMINUB  Y5, Y1, Y2
	VPCMPEQB Y1, Y2, Y1
	VPAND    Y6, Y1, Y1
	VPADDB   Y1, Y0, Y0
	VMOVDQU  Y0, (DI)(CX*1)
	ADVANCE(32, loop)
	VPMOVMSKB Y7, AX
	TESTL     AX, AX
	SETEQ     ascii+56(FP)
	VZEROUPPER
	RET

// MAP_ROW adds to Y0 the deltas of the bytes that are 0 to 15 in Y1, and moves Y1 on to the next row.
// All other bytes saturate to an index over 127, for which a shuffle gives 0.
#define MAP_ROW(row) \
	VPADDUSB Y15, Y1, Y2 \
	VPSHUFB  Y2, row, Y2 \
	VPADDB   Y2, Y0, Y0  \
	VPSUBB   Y14, Y1, Y1

// func mapKernel(dst, src []byte, table *Table)
TEXT ·mapKernel(SB), NOSPLIT, $0-56
	MOVQ           dst_base+0(FP), DI
	MOVQ           src_base+24(FP), SI
	MOVQ           src_len+32(FP), DX
	SUBQ           $32, DX
	MOVQ           table+48(FP), BX
	VBROADCASTI128 (BX), Y4
	VBROADCASTI128 16(BX), Y5
	VBROADCASTI128 32(BX), Y6
	VBROADCASTI128 48(BX), Y7
	VBROADCASTI128 64(BX), Y8
	VBROADCASTI128 80(BX), Y9
	VBROADCASTI128 96(BX), Y10
	VBROADCASTI128 112(BX), Y11
	MOVL           $0x70, AX
	SPLAT(X15, Y15)
	MOVL           $0x10, AX
	SPLAT(X14, Y14)
	XORL           CX, CX

loop:
	VMOVDQU (SI)(CX*1), Y0
	VMOVDQA Y0, Y1
	MAP_ROW(Y4)
	MAP_ROW(Y5)
	MAP_ROW(Y6)
	MAP_ROW(Y7)
	MAP_ROW(Y8)
	MAP_ROW(Y9)
	MAP_ROW(Y10)
	MAP_ROW(Y11)
	VMOVDQU Y0, (DI)(CX*1)
	ADVANCE(32, loop)
	VZEROUPPER
	RET
