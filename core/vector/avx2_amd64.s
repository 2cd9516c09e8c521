//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// SPLAT fills y, whose lower half is x, with the low byte of AX.
#define SPLAT(x, y) \
	VMOVD        AX, x \
	VPBROADCASTB x, y

// HIGH_HALVES puts the upper four bits of each byte of src in dst. Y15 holds 0x0F.
#define HIGH_HALVES(src, dst) \
	VPSRLW $4, src, dst \
	VPAND  Y15, dst, dst

// ADVANCE steps the offset CX by 32, but not past DX, the offset of the last
// load, and jumps to loop. It falls through once the load at DX is done.
#define ADVANCE(loop) \
	ADDQ $32, CX   \
	CMPQ CX, DX    \
	JLE  loop      \
	SUBQ $32, CX   \
	CMPQ CX, DX    \
	MOVQ DX, CX    \
	JLT  loop

// SET_CONSTANTS prepares Y12 to Y15 for OUTSIDE.
#define SET_CONSTANTS \
	MOVL         $0x0F, AX               \
	SPLAT(X15, Y15)                      \
	MOVL         $0x80, AX               \
	SPLAT(X14, Y14)                      \
	MOVQ         $0x8040201008040201, AX \
	VMOVQ        AX, X13                 \
	VPBROADCASTQ X13, Y13                \
	VPXOR        Y12, Y12, Y12

#define LOAD_SET(pointer, low, high) \
	VBROADCASTI128 Set_rows(pointer), low \
	VBROADCASTI128 Set_rows+16(pointer), high

// OUTSIDE sets each byte of y to 0xFF if that byte of src is not in the set,
// and to 0 if it is. A shuffle gives 0 for an index over 127, so each row
// answers for its half of the bytes. It overwrites Y1 and Y2.
#define OUTSIDE(src, low, high, y) \
	VMOVDQU  src, y      \
	VPXOR    Y14, y, Y1  \
	HIGH_HALVES(y, Y2)   \
	VPSHUFB  y, low, y   \
	VPSHUFB  Y1, high, Y1 \
	VPSHUFB  Y2, Y13, Y2 \
	VPOR     Y1, y, y    \
	VPAND    Y2, y, y    \
	VPCMPEQB Y12, y, y

// func hasAVX2() bool
TEXT ·hasAVX2(SB), NOSPLIT, $0-1
	MOVB $0, ret+0(FP)
	MOVL $1, AX
	CPUID
	ANDL $(1<<23|1<<27|1<<28), CX // POPCNT, OSXSAVE and AVX; leaf 7 exists with them
	CMPL CX, $(1<<23|1<<27|1<<28)
	JNE  done
	XORL CX, CX
	XGETBV
	ANDL $6, AX                   // the system saves the YMM registers
	CMPL AX, $6
	JNE  done
	MOVL $7, AX
	XORL CX, CX
	CPUID
	BTL  $5, BX
	SETCS ret+0(FP)

done:
	RET

// func surveyAVX2(text []byte, terminator byte) (count int, cr, high uint32)
TEXT ·surveyAVX2(SB), NOSPLIT, $0-48
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	ADDQ    SI, DX
	MOVBLZX terminator+24(FP), AX
	SPLAT(X4, Y4)
	MOVL    $13, AX
	SPLAT(X5, Y5)
	VPXOR   Y6, Y6, Y6
	VPXOR   Y7, Y7, Y7
	XORL    CX, CX

loop:
	VMOVDQU   (SI), Y0
	VMOVDQU   32(SI), Y1
	VPCMPEQB  Y4, Y0, Y2
	VPCMPEQB  Y4, Y1, Y3
	VPMOVMSKB Y2, AX
	VPMOVMSKB Y3, BX
	POPCNTL   AX, AX
	POPCNTL   BX, BX
	ADDL      BX, AX
	ADDQ      AX, CX
	VPCMPEQB  Y5, Y0, Y2
	VPCMPEQB  Y5, Y1, Y3
	VPOR      Y2, Y3, Y2
	VPOR      Y2, Y6, Y6
	VPOR      Y0, Y1, Y0
	VPOR      Y0, Y7, Y7
	ADDQ      $64, SI
	CMPQ      SI, DX
	JB        loop

	MOVQ      CX, count+32(FP)
	VPMOVMSKB Y6, AX
	MOVL      AX, cr+40(FP)
	VPMOVMSKB Y7, AX
	MOVL      AX, high+44(FP)
	VZEROUPPER
	RET

// func shiftAVX2(dst, src []byte, first, span, delta byte)
TEXT ·shiftAVX2(SB), NOSPLIT, $0-51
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
	XORL    CX, CX

loop:
	VMOVDQU  (SI)(CX*1), Y0
	VPSUBB   Y4, Y0, Y1
	VPMINUB  Y5, Y1, Y2
	VPCMPEQB Y1, Y2, Y1
	VPAND    Y6, Y1, Y1
	VPADDB   Y1, Y0, Y0
	VMOVDQU  Y0, (DI)(CX*1)
	ADVANCE(loop)
	VZEROUPPER
	RET

// CHECK_UTF8 takes 32 bytes in Y0, and in Y1 to Y3 the same from one to three
// bytes earlier. It adds their faults to Y5, and leaves a bit in AX for each
// byte that starts a character.
#define CHECK_UTF8 \
	HIGH_HALVES(Y1, Y4)   \
	VPSHUFB   Y4, Y8, Y4  \
	VPAND     Y15, Y1, Y1 \
	VPSHUFB   Y1, Y9, Y1  \
	VPAND     Y1, Y4, Y4  \
	HIGH_HALVES(Y0, Y1)   \
	VPSHUFB   Y1, Y10, Y1 \
	VPAND     Y1, Y4, Y4  \
	VPSUBUSB  Y11, Y2, Y2 \
	VPSUBUSB  Y12, Y3, Y3 \
	VPOR      Y2, Y3, Y2  \
	VPAND     Y14, Y2, Y2 \
	VPXOR     Y2, Y4, Y4  \
	VPOR      Y4, Y5, Y5  \
	VPCMPGTB  Y13, Y0, Y0 \
	VPMOVMSKB Y0, AX

#define LOAD_WITH_HISTORY(offset) \
	VMOVDQU (SI)(offset*1), Y0   \
	VMOVDQU -1(SI)(offset*1), Y1 \
	VMOVDQU -2(SI)(offset*1), Y2 \
	VMOVDQU -3(SI)(offset*1), Y3

// func countValidAVX2(text []byte, tables *[3][16]byte) (count int, valid bool)
TEXT ·countValidAVX2(SB), NOSPLIT, $0-41
	MOVQ           text_base+0(FP), SI
	MOVQ           text_len+8(FP), DX
	SUBQ           $32, DX
	MOVQ           tables+24(FP), AX
	VBROADCASTI128 (AX), Y8
	VBROADCASTI128 16(AX), Y9
	VBROADCASTI128 32(AX), Y10
	MOVL           $(0xE0-0x80), AX // two bytes after E0 and up, a second tail is due
	SPLAT(X11, Y11)
	MOVL           $(0xF0-0x80), AX // and three bytes after F0 and up
	SPLAT(X12, Y12)
	MOVL           $0xBF, AX
	SPLAT(X13, Y13)
	MOVL           $0x80, AX
	SPLAT(X14, Y14)
	MOVL           $0x0F, AX
	SPLAT(X15, Y15)
	VPXOR          Y5, Y5, Y5

	// The first load has zeros for its history.
	VMOVDQU    (SI), Y0
	VPERM2I128 $0x08, Y0, Y0, Y4
	VPALIGNR   $15, Y4, Y0, Y1
	VPALIGNR   $14, Y4, Y0, Y2
	VPALIGNR   $13, Y4, Y0, Y3
	CHECK_UTF8
	POPCNTL    AX, BX
	MOVL       $32, CX
	JMP        more

loop:
	LOAD_WITH_HISTORY(CX)
	CHECK_UTF8
	POPCNTL AX, AX
	ADDQ    AX, BX
	ADDQ    $32, CX

more:
	CMPQ CX, DX
	JLT  loop

	LOAD_WITH_HISTORY(DX)
	CHECK_UTF8
	SUBQ    DX, CX
	SHRL    CX, AX // those bytes are counted already
	POPCNTL AX, AX
	ADDQ    AX, BX
	MOVQ    BX, count+32(FP)
	VPTEST  Y5, Y5
	SETEQ   valid+40(FP)
	VZEROUPPER
	RET

// func indexSetAVX2(text []byte, set *Set) int
TEXT ·indexSetAVX2(SB), NOSPLIT, $0-40
	MOVQ text_base+0(FP), SI
	MOVQ text_len+8(FP), DX
	SUBQ $32, DX
	MOVQ set+24(FP), BX
	LOAD_SET(BX, Y6, Y7)
	SET_CONSTANTS
	XORL CX, CX

loop:
	OUTSIDE((SI)(CX*1), Y6, Y7, Y0)
	VPMOVMSKB Y0, AX
	XORL      $-1, AX
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET

// func nextMarksAVX2(text []byte, b byte) (skipped int, marks Marks)
TEXT ·nextMarksAVX2(SB), NOSPLIT, $0-44
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	SUBQ    $32, DX
	MOVBLZX b+24(FP), AX
	SPLAT(X4, Y4)
	XORL    CX, CX

loop:
	VPCMPEQB  (SI)(CX*1), Y4, Y0
	VPMOVMSKB Y0, AX
	TESTL     AX, AX
	JNZ       done
	ADVANCE(loop)

done:
	MOVQ CX, skipped+32(FP)
	MOVL AX, marks+40(FP)
	VZEROUPPER
	RET

// func maskAVX2(masks []uint64, text []byte, set *Set)
TEXT ·maskAVX2(SB), NOSPLIT, $0-56
	MOVQ masks_base+0(FP), DI
	MOVQ masks_len+8(FP), CX
	MOVQ text_base+24(FP), SI
	MOVQ set+48(FP), BX
	LOAD_SET(BX, Y6, Y7)
	SET_CONSTANTS

loop:
	OUTSIDE((SI), Y6, Y7, Y0)
	OUTSIDE(32(SI), Y6, Y7, Y3)
	VPMOVMSKB Y0, AX
	VPMOVMSKB Y3, BX
	SHLQ      $32, BX
	ORQ       BX, AX
	NOTQ      AX
	MOVQ      AX, (DI)
	ADDQ      $64, SI
	ADDQ      $8, DI
	DECQ      CX
	JNZ       loop
	VZEROUPPER
	RET

// PROBE_POINTERS puts the text SI, moved by each of the offsets, in R8 to R10.
#define PROBE_POINTERS(offsets) \
	MOVQ offsets(BX), R8     \
	MOVQ offsets+8(BX), R9   \
	MOVQ offsets+16(BX), R10 \
	ADDQ SI, R8              \
	ADDQ SI, R9              \
	ADDQ SI, R10

// func byteProbeAVX2(starts []byte, probe *ByteProbe) int
TEXT ·byteProbeAVX2(SB), NOSPLIT, $0-40
	MOVQ         starts_base+0(FP), SI
	MOVQ         starts_len+8(FP), DX
	SUBQ         $32, DX
	MOVQ         probe+24(FP), BX
	PROBE_POINTERS(ByteProbe_Offsets)
	VPBROADCASTB ByteProbe_Bytes(BX), Y4
	VPBROADCASTB ByteProbe_Bytes+1(BX), Y5
	VPBROADCASTB ByteProbe_Bytes+2(BX), Y6
	XORL         CX, CX

loop:
	VPCMPEQB  (R8)(CX*1), Y4, Y0
	VPCMPEQB  (R9)(CX*1), Y5, Y1
	VPCMPEQB  (R10)(CX*1), Y6, Y2
	VPAND     Y1, Y0, Y0
	VPAND     Y2, Y0, Y0
	VPMOVMSKB Y0, AX
	TESTL     AX, AX
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET

// func setProbeAVX2(starts []byte, probe *SetProbe) int
TEXT ·setProbeAVX2(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
	SUBQ $32, DX
	MOVQ probe+24(FP), BX
	PROBE_POINTERS(SetProbe_Offsets)
	MOVQ SetProbe_Sets(BX), AX
	LOAD_SET(AX, Y6, Y7)
	MOVQ SetProbe_Sets+8(BX), AX
	LOAD_SET(AX, Y8, Y9)
	MOVQ SetProbe_Sets+16(BX), AX
	LOAD_SET(AX, Y10, Y11)
	SET_CONSTANTS
	XORL CX, CX

loop:
	OUTSIDE((R8)(CX*1), Y6, Y7, Y0)
	OUTSIDE((R9)(CX*1), Y8, Y9, Y3)
	OUTSIDE((R10)(CX*1), Y10, Y11, Y4)
	VPOR      Y3, Y0, Y0
	VPOR      Y4, Y0, Y0
	VPMOVMSKB Y0, AX
	XORL      $-1, AX
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET
