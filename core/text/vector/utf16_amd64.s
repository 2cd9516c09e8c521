//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// EMIT stores the characters in x by the shuffle that the low byte of AX picks from
// a table, and moves DI past them: most bytes, less one for each bit of that byte.
#define EMIT(x, table, most) \
	MOVBLZX AX, CX                 \
	POPCNTL CX, R9                 \
	SHLL    $4, CX                 \
	VPSHUFB table(BX)(CX*1), x, X1 \
	VMOVDQU X1, (DI)               \
	SUBQ    R9, DI                 \
	ADDQ    $most, DI

// func decodeUTF16Kernel(dst, src []byte, shuffles *utf16Shuffles, bigEndian bool) (written, read int)
TEXT ·decodeUTF16Kernel(SB), NOSPLIT, $0-80
	MOVQ    dst_base+0(FP), DI
	MOVQ    src_base+24(FP), SI
	MOVQ    src_len+32(FP), DX
	ANDQ    $-32, DX
	ADDQ    SI, DX
	MOVQ    shuffles+48(FP), BX
	MOVBLZX bigEndian+56(FP), R8
	FILL($0xFF80FF80, X15, Y15)
	FILL($0xF800F800, X14, Y14)
	FILL($0xD800D800, X13, Y13)
	FILL($0x3F003F00, X12, Y12)
	FILL($0x80C080C0, X11, Y11)
	FILL($0x80E080E0, X10, Y10)
	VPXOR   Y9, Y9, Y9
	JMP     next

loop:
	VMOVDQU (SI), Y0
	TESTL   R8, R8
	JZ      ordered
	VPSLLW  $8, Y0, Y1
	VPSRLW  $8, Y0, Y0
	VPOR    Y1, Y0, Y0

ordered:
	VPTEST       Y15, Y0
	JNZ          beyondASCII
	VEXTRACTI128 $1, Y0, X1
	VPACKUSWB    X1, X0, X0
	VMOVDQU      X0, (DI)
	ADDQ         $16, DI
	ADDQ         $32, SI
	JMP          next

beyondASCII:
	// Y2 marks ASCII, and Y3 has the two bytes of each character below U+0800.
	VPAND    Y15, Y0, Y2
	VPCMPEQW Y9, Y2, Y2
	VPSLLW   $8, Y0, Y3
	VPAND    Y12, Y3, Y3
	VPSRLW   $6, Y0, Y1
	VPOR     Y11, Y3, Y3
	VPTEST   Y14, Y0
	JNZ      long

	VPOR         Y1, Y3, Y3
	VPBLENDVB    Y2, Y0, Y3, Y3
	VPACKSSWB    Y2, Y2, Y2
	VPMOVMSKB    Y2, AX
	VEXTRACTI128 $1, Y3, X4
	EMIT(X3, utf16Shuffles_short, 16)
	SHRL         $16, AX
	EMIT(X4, utf16Shuffles_short, 16)
	ADDQ         $32, SI
	JMP          next

long:
	VPAND    Y14, Y0, Y4
	VPCMPEQW Y13, Y4, Y1
	VPTEST   Y1, Y1
	JNZ      done
	VPCMPEQW Y9, Y4, Y4 // marks the characters below U+0800

	// Y3 gets the last byte of each character, and Y5 the two before it.
	VPSRLW    $8, Y3, Y3
	VPBLENDVB Y2, Y0, Y3, Y3
	VPSLLW    $2, Y0, Y5
	VPAND     Y12, Y5, Y5
	VPSRLW    $12, Y0, Y1
	VPOR      Y10, Y5, Y5
	VPOR      Y1, Y5, Y5
	VPSLLW    $14, Y4, Y1 // makes the middle byte a lead byte
	VPOR      Y1, Y5, Y5

	VPSRLW       $8, Y2, Y2
	VPSLLW       $8, Y4, Y4
	VPOR         Y4, Y2, Y2
	VPMOVMSKB    Y2, AX
	VPUNPCKLWD   Y3, Y5, Y6
	VPUNPCKHWD   Y3, Y5, Y7
	EMIT(X6, utf16Shuffles_long, 12)
	SHRL         $8, AX
	EMIT(X7, utf16Shuffles_long, 12)
	SHRL         $8, AX
	VEXTRACTI128 $1, Y6, X6
	EMIT(X6, utf16Shuffles_long, 12)
	SHRL         $8, AX
	VEXTRACTI128 $1, Y7, X7
	EMIT(X7, utf16Shuffles_long, 12)
	ADDQ         $32, SI

next:
	CMPQ SI, DX
	JB   loop

done:
	SUBQ dst_base+0(FP), DI
	SUBQ src_base+24(FP), SI
	MOVQ DI, written+64(FP)
	MOVQ SI, read+72(FP)
	VZEROUPPER
	RET
