//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// FILL repeats four bytes all over y, whose lower half is x.
#define FILL(value, x, y) \
	MOVL         value, AX \
	VMOVD        AX, x     \
	VPBROADCASTD x, y

// STORE_ROW puts on the stack the XOR of a row of the table and the row before, which Y0 holds.
#define STORE_ROW(n) \
	VBROADCASTI128 (16*n)(BX), Y1 \
	VPXOR          Y1, Y0, Y0     \
	VMOVDQU        Y0, (32*n)(SP) \
	VMOVDQA        Y1, Y0

// LOOK_UP_ROW XORs into Y4 a stored row's entries for the indexes in Y0, and steps them down a row.
// A shuffle gives 0 for a negative index, so the rows up to an index's own add up to its entry.
#define LOOK_UP_ROW(n) \
	VMOVDQU (32*n)(SP), Y1 \
	VPSHUFB Y0, Y1, Y1     \
	VPSUBB  Y10, Y0, Y0    \
	VPXOR   Y1, Y4, Y4

// FIND_LETTERS sets starts to 0xFF where a character of the alphabet starts. Two
// bytes hold at most one start, so each word of indexes gets the index of that character.
#define FIND_LETTERS(offset, starts, indexes) \
	VMOVDQU    offset(SI), Y0           \
	VMOVDQU    (offset+1)(SI), Y1       \
	VPSUBB     Y15, Y0, Y0              \
	VPMINUB    Y13, Y0, indexes         \
	VPCMPEQB   indexes, Y0, starts      \
	VPCMPGTB   Y1, Y11, Y0              \
	VPAND      Y0, starts, starts       \
	VPSLLW     $6, indexes, indexes     \
	VPAND      Y12, Y1, Y1              \
	VPOR       Y1, indexes, indexes     \
	VPAND      starts, indexes, indexes \
	VPMADDUBSW Y13, indexes, indexes

// PATCH_LETTERS applies the entries at the starts and clears their marks. The changes to
// second bytes go to tails, and move up a byte, with the last of previous coming in.
#define PATCH_LETTERS(offset, starts, entries, previous, tails) \
	VPAND      starts, entries, entries   \
	VPANDN     starts, entries, Y0        \
	VPMOVMSKB  Y0, AX                     \
	NOTL       AX                         \
	ANDL       AX, (offset/8)(DX)         \
	VPAND      Y12, entries, tails        \
	VPCMPGTB   Y12, entries, Y0           \
	VPAND      Y14, Y0, Y0                \
	VPERM2I128 $0x21, tails, previous, Y1 \
	VPALIGNR   $15, Y1, tails, Y1         \
	VPXOR      offset(DI), Y0, Y0         \
	VPXOR      Y1, Y0, Y0                 \
	VMOVDQU    Y0, offset(DI)

// func patchAlphabetKernel(dst, src []byte, marks []uint64, table *alphabet, lead byte)
TEXT ·patchAlphabetKernel(SB), NOSPLIT, $256-81
	MOVQ    dst_base+0(FP), DI
	MOVQ    src_base+24(FP), SI
	MOVQ    marks_base+48(FP), DX
	MOVQ    marks_len+56(FP), CX
	MOVQ    table+72(FP), BX
	MOVBLZX lead+80(FP), R8
	IMULL   $0x01010101, R8
	FILL(R8, X15, Y15)
	FILL($0x01010101, X13, Y13)
	FILL($0x3F3F3F3F, X12, Y12)
	FILL($0xC0C0C0C0, X11, Y11)
	FILL($0x10101010, X10, Y10)
	VPADDB  Y13, Y15, Y14
	VPXOR   Y15, Y14, Y14 // turns each lead byte into the other
	VPXOR   Y9, Y9, Y9
	VPXOR   Y0, Y0, Y0
	STORE_ROW(0)
	STORE_ROW(1)
	STORE_ROW(2)
	STORE_ROW(3)
	STORE_ROW(4)
	STORE_ROW(5)
	STORE_ROW(6)
	STORE_ROW(7)

loop:
	FIND_LETTERS(0, Y2, Y4)
	FIND_LETTERS(32, Y3, Y5)
	VPACKUSWB  Y5, Y4, Y0
	VPXOR      Y4, Y4, Y4
	LOOK_UP_ROW(0)
	LOOK_UP_ROW(1)
	LOOK_UP_ROW(2)
	LOOK_UP_ROW(3)
	LOOK_UP_ROW(4)
	LOOK_UP_ROW(5)
	LOOK_UP_ROW(6)
	LOOK_UP_ROW(7)
	VPUNPCKHBW Y4, Y4, Y5
	VPUNPCKLBW Y4, Y4, Y4
	PATCH_LETTERS(0, Y2, Y4, Y9, Y8)
	PATCH_LETTERS(32, Y3, Y5, Y8, Y9)
	ADDQ       $64, SI
	ADDQ       $64, DI
	ADDQ       $8, DX
	DECQ       CX
	JNZ        loop

	VEXTRACTI128 $1, Y9, X0
	VPEXTRB      $15, X0, AX
	XORB         AX, (DI)
	VZEROUPPER
	RET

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
