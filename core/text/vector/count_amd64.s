//go:build !purego

#include "textflag.h"
#include "macros_amd64.h"

// MARKS puts in AX a bit for each of the 64 bytes at an offset from base that equals those of Y4. It overwrites R8.
#define MARKS(offset, base) \
	VPCMPEQB  (offset)(base), Y4, Y0    \
	VPCMPEQB  (offset+32)(base), Y4, Y1 \
	VPMOVMSKB Y0, AX                    \
	VPMOVMSKB Y1, R8                    \
	SHLQ      $32, R8                   \
	ORQ       R8, AX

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
	// Each byte of Y10 counts up to two in a round, so it has room for 127 rounds.
	LEAQ    (127*64)(SI), CX
	CMPQ    CX, DI
	CMOVQHI DI, CX
	VPXOR   Y10, Y10, Y10
	PCALIGN $32

loop:
	VPCMPEQB (SI), Y4, Y0
	VPCMPEQB 32(SI), Y4, Y1
	VPADDB   Y0, Y1, Y0
	VPSUBB   Y0, Y10, Y10
	ADDQ     $64, SI
	CMPQ     SI, CX
	JB       loop

	VPSADBW Y8, Y10, Y10
	VPADDQ  Y10, Y9, Y9
	CMPQ    SI, DI
	JB      batch

	SUM_QUADS(X9, Y9)
	VMOVQ X9, AX
	ADDQ  BX, AX
	MOVQ  AX, ret+32(FP)
	VZEROUPPER
	RET
