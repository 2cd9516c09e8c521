//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// CHECK_UTF8 takes 32 bytes in Y0, and in Y1 to Y3 the same from one to three
// bytes earlier. It adds their faults to Y5.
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
	VPOR      Y4, Y5, Y5

// UTF8_CONSTANTS prepares Y5, Y8 to Y12, Y14 and Y15 for CHECK_UTF8, from the tables at DI.
#define UTF8_CONSTANTS \
	VBROADCASTI128 utf8Tables_faults(DI), Y8     \
	VBROADCASTI128 utf8Tables_faults+16(DI), Y9  \
	VBROADCASTI128 utf8Tables_faults+32(DI), Y10 \
	VPBROADCASTD   utf8Tables_belowE0(DI), Y11   \
	VPBROADCASTD   utf8Tables_belowF0(DI), Y12   \
	VPBROADCASTD   utf8Tables_topBit(DI), Y14    \
	VPBROADCASTD   utf8Tables_lowHalf(DI), Y15   \
	VPXOR          Y5, Y5, Y5

// COUNT_CHARS adds to BX the bytes of Y0 that start a character.
#define COUNT_CHARS \
	VPCMPGTB  Y13, Y0, Y0 \
	VPMOVMSKB Y0, AX      \
	POPCNTL   AX, AX      \
	ADDQ      AX, BX

// HISTORY prepares Y1 to Y3 for CHECK_UTF8 from Y0 and the load before it, in Y7.
#define HISTORY \
	VPERM2I128 $0x03, Y7, Y0, Y4 \
	VPALIGNR   $15, Y4, Y0, Y1   \
	VPALIGNR   $14, Y4, Y0, Y2   \
	VPALIGNR   $13, Y4, Y0, Y3   \
	VMOVDQA    Y0, Y7

// func countValidKernel(text []byte, tables *utf8Tables) (count int, valid bool)
TEXT ·countValidKernel(SB), NOSPLIT, $0-41
	MOVQ         text_base+0(FP), SI
	MOVQ         text_len+8(FP), DX
	MOVQ         tables+24(FP), DI
	UTF8_CONSTANTS
	VPBROADCASTD utf8Tables_lastTail(DI), Y13
	VPXOR        Y7, Y7, Y7
	XORL         BX, BX
	JMP          more

loop:
	VMOVDQU (SI), Y0
	HISTORY
	CHECK_UTF8
	COUNT_CHARS
	ADDQ    $32, SI

more:
	SUBQ $32, DX
	JGE  loop

	// The last load has zeros for the -DX bytes past the end. They show up a
	// character that is cut off, and are taken off the count.
	LEAQ    utf8Tables_keep(DI), AX
	SUBQ    DX, AX
	VMOVDQU (SI), Y0
	VPAND   (AX), Y0, Y0
	HISTORY
	CHECK_UTF8
	COUNT_CHARS
	ADDQ    DX, BX
	MOVQ    BX, count+32(FP)
	VPTEST  Y5, Y5
	SETEQ   valid+40(FP)
	VZEROUPPER
	RET

// SURVEY counts the terminators of y in the bytes of Y7, and leaves its CRs in y.
#define SURVEY(y) \
	VPCMPEQB Y6, y, Y4  \
	VPSUBB   Y4, Y7, Y7 \
	VPCMPEQB Y13, y, y

// func surveyUTF8Kernel(text []byte, terminator byte, tables *utf8Tables) (count int, cr, high, valid bool)
TEXT ·surveyUTF8Kernel(SB), NOSPLIT, $0-51
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	PREFER_AVX512(·surveyUTF8AVX512)
	ADDQ    SI, DX
	MOVBLZX terminator+24(FP), AX
	SPLAT(X6, Y6)
	MOVL    $13, AX
	SPLAT(X13, Y13)
	MOVQ    tables+32(FP), DI
	UTF8_CONSTANTS
	XORL    BX, BX
	XORL    R8, R8 // not zero after a CR
	MOVB    $0, high+49(FP)

batch:
	// A byte of Y7 has room for the terminators of 6 KiB of ASCII and of one stretch.
	VPXOR Y7, Y7, Y7
	STOP_AFTER(6144, DX)
	TESTB $0x80, -1(SI) // the last character may go on
	JNZ   stretch

ascii:
	VMOVDQU   (SI), Y0
	VMOVDQU   32(SI), Y1
	VMOVDQU   64(SI), Y2
	VMOVDQU   96(SI), Y3
	VPOR      Y0, Y1, Y4
	VPOR      Y2, Y4, Y4
	VPOR      Y3, Y4, Y4
	VPMOVMSKB Y4, AX
	TESTL     AX, AX
	JNZ       stretch
	SURVEY(Y0)
	SURVEY(Y1)
	SURVEY(Y2)
	SURVEY(Y3)
	VPOR      Y1, Y0, Y0
	VPOR      Y3, Y2, Y2
	VPOR      Y2, Y0, Y0
	VPMOVMSKB Y0, AX
	ORL       AX, R8
	ADDQ      $128, SI
	CMPQ      SI, CX
	JB        ascii
	JMP       sum

stretch:
	// More such characters are expected, so the next KiB is checked unseen.
	MOVB $1, high+49(FP)
	STOP_AFTER(1024, DX)

mixed:
	VMOVDQU   (SI), Y0
	VMOVDQU   -1(SI), Y1
	VMOVDQU   -2(SI), Y2
	VMOVDQU   -3(SI), Y3
	CHECK_UTF8
	SURVEY(Y0)
	VPMOVMSKB Y0, AX
	ORL       AX, R8
	ADDQ      $32, SI
	CMPQ      SI, CX
	JB        mixed

sum:
	VPXOR   Y0, Y0, Y0
	VPSADBW Y0, Y7, Y7
	SUM_QUADS(X7, Y7)
	VMOVQ   X7, AX
	ADDQ    AX, BX
	CMPQ    SI, DX
	JB      batch

	MOVQ   BX, count+40(FP)
	TESTL  R8, R8
	SETNE  cr+48(FP)
	VPTEST Y5, Y5
	SETEQ  valid+50(FP)
	VZEROUPPER
	RET
