//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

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
