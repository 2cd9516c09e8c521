//go:build !purego

#include "textflag.h"
#include "macros_amd64.h"

// MARKS puts in AX a bit for each of the 64 bytes at an offset from base that equals those of Y4. It overwrites R8.
#define MARKS(offset, base) \
	VPCMPEQB (offset)(base), Y4, Y0    \
	VPCMPEQB (offset+32)(base), Y4, Y1 \
	JOIN_MARKS(Y0, Y1, R8)

// func countKernel(text []byte, b byte) int
TEXT ·countKernel(SB), NOSPLIT, $0-40
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	ADDQ    SI, DX
	MOVBLZX b+24(FP), AX
	SPLAT(X4, Y4)

	// The first 1 to 64 bytes lead up to an aligned address, SI.
	MARKS(0, SI)
	MOVQ    SI, CX
	SHLQ    CX, AX
	POPCNTQ AX, BX
	ADDQ    $64, SI
	ANDQ    $~63, SI

	// The last 1 to 64 follow one, DI.
	LEAQ    -1(DX), DI
	ANDQ    $~63, DI
	MARKS(-64, DX)
	MOVQ    DX, CX
	NEGQ    CX
	SHRQ    CX, AX
	POPCNTQ AX, AX
	ADDQ    AX, BX
	VPXOR   Y8, Y8, Y8 // zero
	VPXOR   Y9, Y9, Y9 // four parts of the count

batch:
	START_BATCH(DI)
	PCALIGN $32

loop:
	VPCMPEQB (SI), Y4, Y0
	VPCMPEQB 32(SI), Y4, Y1
	VPADDB   Y0, Y1, Y0
	VPSUBB   Y0, Y10, Y10
	COUNT_ROUND(DI, loop, batch)

	VMOVQ X9, AX
	ADDQ  BX, AX
	MOVQ  AX, ret+32(FP)
	VZEROUPPER
	RET
