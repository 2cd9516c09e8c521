//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// FIND_LETTERS takes text in v and the same from a byte later in indexes. It sets starts to 0xFF where
// a character of the alphabet starts, and leaves the index of that character there, and 0 elsewhere.
#define FIND_LETTERS(v, indexes, starts) \
	VSUB  V25.B16, v.B16, V8.B16       \
	VAND  V28.B16, indexes.B16, V9.B16 \
	VSLI  $6, V8.B16, indexes.B16      \
	VCMHS(8, 26, 8)                    \
	VCMEQ V29.B16, V9.B16, V9.B16      \
	VAND  V8.B16, V9.B16, starts.B16   \
	VAND  starts.B16, indexes.B16, indexes.B16

// LOOK_UP_LETTERS replaces the indexes in a and b by their entries. Two bytes hold at most
// one start, so one lookup serves both.
#define LOOK_UP_LETTERS(a, b) \
	VADDP b.B16, a.B16, a.B16 \
	LOOK_UP(a, b)             \
	VZIP1 b.B16, b.B16, a.B16 \
	VZIP2 b.B16, b.B16, b.B16

// PATCH_LETTERS applies to v the entries at the starts, and drops the starts that are declined.
// It leaves the changes to second bytes in entries. They move up a byte, with the last of previous coming in.
#define PATCH_LETTERS(v, entries, starts, previous) \
	VAND   starts.B16, entries.B16, entries.B16   \
	VCMEQ  V29.B16, entries.B16, V8.B16           \
	VEOR   V8.B16, starts.B16, starts.B16         \
	VCMTST V24.B16, entries.B16, V8.B16           \
	VAND   V27.B16, V8.B16, V8.B16                \
	VAND   V30.B16, entries.B16, entries.B16      \
	VEXT   $15, entries.B16, previous.B16, V9.B16 \
	VEOR   V8.B16, v.B16, v.B16                   \
	VEOR   V9.B16, v.B16, v.B16

// func patchAlphabetKernel(dst, src []byte, marks []uint64, table *alphabet, lead byte)
TEXT ·patchAlphabetKernel(SB), NOSPLIT, $0-81
	MOVD  dst_base+0(FP), R6
	MOVD  src_base+24(FP), R0
	MOVD  marks_base+48(FP), R2
	MOVD  marks_len+56(FP), R1
	MOVD  table+72(FP), R7
	MOVBU lead+80(FP), R8
	LOAD_TABLE(R7)
	VDUP  R8, V25.B16
	VMOVI $1, V26.B16
	VADD  V26.B16, V25.B16, V27.B16
	VEOR  V25.B16, V27.B16, V27.B16 // turns each lead byte into the other
	VMOVI $0xC0, V28.B16
	VMOVI $0x80, V29.B16            // the top of a continuation byte, and also declined
	VMOVI $0x3F, V30.B16
	LOAD_BITS
	VMOVI $0, V14.B16

loop:
	ADD    $1, R0, R4
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	VLD1   (R4), [V10.B16, V11.B16, V12.B16, V13.B16]
	FIND_LETTERS(V0, V10, V4)
	FIND_LETTERS(V1, V11, V5)
	FIND_LETTERS(V2, V12, V6)
	FIND_LETTERS(V3, V13, V7)
	LOOK_UP_LETTERS(V10, V11)
	LOOK_UP_LETTERS(V12, V13)
	VLD1   (R6), [V0.B16, V1.B16, V2.B16, V3.B16]
	PATCH_LETTERS(V0, V10, V4, V14)
	PATCH_LETTERS(V1, V11, V5, V10)
	PATCH_LETTERS(V2, V12, V6, V11)
	PATCH_LETTERS(V3, V13, V7, V12)
	VMOV   V13.B16, V14.B16
	VST1.P [V0.B16, V1.B16, V2.B16, V3.B16], 64(R6)
	MARKS
	FMOVD  F4, R4
	MOVD   (R2), R5
	BIC    R4, R5
	MOVD.P R5, 8(R2)
	SUBS   $1, R1
	BNE    loop

	VMOV  V14.B[15], R4
	MOVBU (R6), R5
	EOR   R4, R5
	MOVB  R5, (R6)
	RET
