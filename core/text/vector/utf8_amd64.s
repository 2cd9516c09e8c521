//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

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

// HISTORY prepares Y1 to Y3 for CHECK_UTF8 from Y0 and the load before it, in Y7.
#define HISTORY \
	VPERM2I128 $0x03, Y7, Y0, Y4 \
	VPALIGNR   $15, Y4, Y0, Y1   \
	VPALIGNR   $14, Y4, Y0, Y2   \
	VPALIGNR   $13, Y4, Y0, Y3   \
	VMOVDQA    Y0, Y7

// func countValidKernel(text []byte, tables *utf8Tables) (count int, valid bool)
TEXT ·countValidKernel(SB), NOSPLIT, $0-41
	MOVQ           text_base+0(FP), SI
	MOVQ           text_len+8(FP), DX
	MOVQ           tables+24(FP), DI
	VBROADCASTI128 utf8Tables_faults(DI), Y8
	VBROADCASTI128 utf8Tables_faults+16(DI), Y9
	VBROADCASTI128 utf8Tables_faults+32(DI), Y10
	VPBROADCASTD   utf8Tables_belowE0(DI), Y11
	VPBROADCASTD   utf8Tables_belowF0(DI), Y12
	VPBROADCASTD   utf8Tables_lastTail(DI), Y13
	VPBROADCASTD   utf8Tables_topBit(DI), Y14
	VPBROADCASTD   utf8Tables_lowHalf(DI), Y15
	VPXOR          Y5, Y5, Y5
	VPXOR          Y7, Y7, Y7
	XORL           BX, BX
	JMP            more

loop:
	VMOVDQU (SI), Y0
	HISTORY
	CHECK_UTF8
	POPCNTL AX, AX
	ADDQ    AX, BX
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
	POPCNTL AX, AX
	ADDQ    AX, BX
	ADDQ    DX, BX
	MOVQ    BX, count+32(FP)
	VPTEST  Y5, Y5
	SETEQ   valid+40(FP)
	VZEROUPPER
	RET
