//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// PUT_OFFSET stores the offset of the lowest bit of AX, and clears that bit.
// With no bit left it stores junk, which the next store covers.
#define PUT_OFFSET(place) \
	TZCNTQ AX, BX      \
	ADDL   CX, BX      \
	MOVW   BX, place(R9) \
	LEAQ   -1(AX), BX  \
	ANDQ   BX, AX

// func offsetsKernel(offsets *uint16, text []byte, b byte) (found int)
TEXT ·offsetsKernel(SB), NOSPLIT, $0-48
	MOVQ    offsets+0(FP), DI
	MOVQ    text_base+8(FP), SI
	MOVQ    text_len+16(FP), DX
	MOVBLZX b+32(FP), AX
	SPLAT(X4, Y4)
	XORL    CX, CX
	XORL    R8, R8

loop:
	VPCMPEQB  (SI)(CX*1), Y4, Y0
	VPCMPEQB  32(SI)(CX*1), Y4, Y1
	JOIN_MARKS(Y0, Y1, BX)
	LEAQ      (DI)(R8*2), R9
	POPCNTQ   AX, BX
	ADDQ      BX, R8

four:
	PUT_OFFSET(0)
	PUT_OFFSET(2)
	PUT_OFFSET(4)
	PUT_OFFSET(6)
	LEAQ 8(R9), R9
	JNZ  four
	ADDQ $64, CX
	CMPQ CX, DX
	JLT  loop
	MOVQ R8, found+40(FP)
	VZEROUPPER
	RET

#define MARK_16(offset) \
	MOVOU    offset(SI), X1 \
	PCMPEQB  X0, X1         \
	PMOVMSKB X1, BX         \
	SHLQ     $offset, BX    \
	ORQ      BX, AX

// func markKernel(text *[MarksWidth]byte, b byte) Marks
TEXT ·markKernel(SB), NOSPLIT, $0-24
	MOVQ    text+0(FP), SI
	MOVBLZX b+8(FP), AX
	IMUL3L  $0x01010101, AX, AX
	MOVL    AX, X0
	PSHUFD  $0, X0, X0
	XORL    AX, AX
	MARK_16(0)
	MARK_16(16)
	MARK_16(32)
	MARK_16(48)
	MOVQ    AX, ret+16(FP)
	RET

// PRINTABLE_16 adds 16 bytes to the marks in AX, CX and DX. X0, X4, X5 and X6 are full of 0x20, 9, 1 and 0x21.
// With one added, DEL is negative like the bytes beyond ASCII, but for 0xFF, which is 0.
#define PRINTABLE_16(at) \
	MOVOU    at(SI), X1 \
	MOVO     X1, X2     \
	PCMPEQB  X4, X2     \
	PMOVMSKB X2, BX     \
	SHLQ     $at, BX    \
	ORQ      BX, CX     \
	PADDB    X5, X1     \
	MOVO     X1, X2     \
	PCMPGTB  X0, X2     \
	PMOVMSKB X2, BX     \
	SHLQ     $at, BX    \
	ORQ      BX, DX     \
	PCMPGTB  X6, X1     \
	PMOVMSKB X1, BX     \
	SHLQ     $at, BX    \
	ORQ      BX, AX

// func markPrintableKernel(text *[MarksWidth]byte) (visible, tabs, printable Marks)
TEXT ·markPrintableKernel(SB), NOSPLIT, $0-32
	MOVQ   text+0(FP), SI
	MOVL   $0x20202020, AX
	MOVL   AX, X0
	PSHUFD $0, X0, X0
	MOVL   $0x09090909, AX
	MOVL   AX, X4
	PSHUFD $0, X4, X4
	MOVL   $0x01010101, AX
	MOVL   AX, X5
	PSHUFD $0, X5, X5
	MOVO   X0, X6
	PADDB  X5, X6
	XORL   AX, AX
	XORL   CX, CX
	XORL   DX, DX
	PRINTABLE_16(0)
	PRINTABLE_16(16)
	PRINTABLE_16(32)
	PRINTABLE_16(48)
	MOVQ   AX, visible+8(FP)
	MOVQ   CX, tabs+16(FP)
	MOVQ   DX, printable+24(FP)
	RET

// MARK_64 stores the marks of the byte that fills y, among those of Y0 and Y1.
#define MARK_64(y, place) \
	VPCMPEQB y, Y0, Y2     \
	VPCMPEQB y, Y1, Y3     \
	JOIN_MARKS(Y2, Y3, BX) \
	MOVQ     AX, place(DI)

// func markThreeKernel(triples []Triple, text []byte, a, b, c byte)
TEXT ·markThreeKernel(SB), NOSPLIT, $0-51
	MOVQ    triples_base+0(FP), DI
	MOVQ    triples_len+8(FP), CX
	MOVQ    text_base+24(FP), SI
	MOVBLZX a+48(FP), AX
	SPLAT(X4, Y4)
	MOVBLZX b+49(FP), AX
	SPLAT(X5, Y5)
	MOVBLZX c+50(FP), AX
	SPLAT(X6, Y6)

loop:
	VMOVDQU (SI), Y0
	VMOVDQU 32(SI), Y1
	MARK_64(Y4, 0)
	MARK_64(Y5, 8)
	MARK_64(Y6, 16)
	ADDQ    $64, SI
	ADDQ    $24, DI
	DECQ    CX
	JNZ     loop
	VZEROUPPER
	RET

// func pairedPrefixKernel(text []byte, quote, a, b byte) (size int)
TEXT ·pairedPrefixKernel(SB), NOSPLIT, $0-40
	MOVQ     text_base+0(FP), SI
	MOVQ     text_len+8(FP), DX
	MOVBLZX  quote+24(FP), AX
	SPLAT(X4, Y4)
	MOVBLZX  a+25(FP), AX
	SPLAT(X5, Y5)
	MOVBLZX  b+26(FP), AX
	SPLAT(X6, Y6)
	VPCMPEQB X7, X7, X7
	XORL     CX, CX
	XORL     R8, R8 // all ones within a pair

loop:
	VMOVDQU    (SI)(CX*1), Y0
	VMOVDQU    32(SI)(CX*1), Y1
	VPCMPEQB   Y4, Y0, Y2
	VPCMPEQB   Y4, Y1, Y3
	JOIN_MARKS(Y2, Y3, BX)
	VMOVQ      AX, X2
	VPCLMULQDQ $0, X7, X2, X2 // times all ones, without carries, is the running parity
	VMOVQ      X2, R9
	XORQ       R9, R8
	VPCMPEQB   Y5, Y0, Y2
	VPCMPEQB   Y6, Y0, Y0
	VPCMPEQB   Y5, Y1, Y3
	VPCMPEQB   Y6, Y1, Y1
	VPOR       Y2, Y0, Y0
	VPOR       Y3, Y1, Y1
	JOIN_MARKS(Y0, Y1, BX)
	TESTQ      R8, AX
	JNZ        done
	SARQ       $63, R8
	ADDQ       $64, CX
	CMPQ       CX, DX
	JLT        loop

done:
	MOVQ CX, size+32(FP)
	VZEROUPPER
	RET
