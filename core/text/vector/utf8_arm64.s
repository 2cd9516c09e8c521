//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// CHECK_UTF8 takes 16 bytes in v and the 16 before them in before. It adds their faults to V24,
// and counts their continuation bytes in V25: only those have the top bit in the third table.
#define CHECK_UTF8(before, v) \
	VEXT  $15, v.B16, before.B16, V4.B16 \
	VEXT  $14, v.B16, before.B16, V5.B16 \
	VEXT  $13, v.B16, before.B16, V6.B16 \
	VUSHR $4, V4.B16, V7.B16             \
	VAND  V19.B16, V4.B16, V4.B16        \
	VUSHR $4, v.B16, V8.B16              \
	VTBL  V7.B16, [V16.B16], V7.B16      \
	VTBL  V4.B16, [V17.B16], V4.B16      \
	VTBL  V8.B16, [V18.B16], V8.B16      \
	VUSRA $7, V8.B16, V25.B16            \
	VAND  V7.B16, V4.B16, V4.B16         \
	VAND  V8.B16, V4.B16, V4.B16         \
	VCMHS(20, 5, 5)                      \
	VCMHS(21, 6, 6)                      \
	VORR  V6.B16, V5.B16, V5.B16         \
	VAND  V22.B16, V5.B16, V5.B16        \
	VEOR  V5.B16, V4.B16, V4.B16         \
	VORR  V4.B16, V24.B16, V24.B16

// SUM_TAILS moves the counts in V25 to the total in V26, before a byte can overflow.
#define SUM_TAILS \
	VUADDLV V25.B16, V8 \
	VADD    V8, V26     \
	VMOVI   $0, V25.B16

// func countValidKernel(text []byte, tables *utf8Tables) (count int, valid bool)
TEXT ·countValidKernel(SB), NOSPLIT, $0-41
	MOVD  text_base+0(FP), R0
	MOVD  text_len+8(FP), R1
	MOVD  tables+24(FP), R2
	MOVD  R1, R3
	ADD   $utf8Tables_faults, R2, R4
	VLD1  (R4), [V16.B16, V17.B16, V18.B16]
	VMOVI $0x0F, V19.B16
	VMOVI $0xE0, V20.B16
	VMOVI $0xF0, V21.B16
	VMOVI $0x80, V22.B16
	VMOVI $0, V23.B16 // the 16 bytes before R0
	VMOVI $0, V24.B16
	VMOVI $0, V25.B16
	VMOVI $0, V26.B16
	SUBS  $64, R1
	BLT   rest

loop:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]

	// ASCII after ASCII needs no check.
	FOLD(VORR, V0, V1, V2, V3, V8)
	VORR V23.B16, V8.B16, V8.B16
	ANY(R4)
	TST  $0x8080808080808080, R4
	BEQ  checked
	CHECK_UTF8(V23, V0)
	CHECK_UTF8(V0, V1)
	CHECK_UTF8(V1, V2)
	CHECK_UTF8(V2, V3)
	SUM_TAILS

checked:
	VMOV V3.B16, V23.B16
	SUBS $64, R1
	BGE  loop

rest:
	ADDS $48, R1
	BLT  last

sixteen:
	VLD1.P 16(R0), [V0.B16]
	CHECK_UTF8(V23, V0)
	VMOV   V0.B16, V23.B16
	SUBS   $16, R1
	BGE    sixteen

last:
	// The last load has zeros for the -R1 bytes past the end. They show up a character that is cut off.
	SUB   R1, R2
	FMOVQ (utf8Tables_keep+16)(R2), F1
	VLD1  (R0), [V0.B16]
	VAND  V1.B16, V0.B16, V0.B16
	CHECK_UTF8(V23, V0)
	SUM_TAILS
	FMOVD F26, R4
	SUB   R4, R3
	MOVD  R3, count+32(FP)
	VMOV  V24.B16, V8.B16
	ANY(R4)
	CMP   $0, R4
	CSET  EQ, R4
	MOVB  R4, valid+40(FP)
	RET
