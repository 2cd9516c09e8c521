//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// SEARCH_ROUND ends a round whose hits are the bytes of V4 to V7 that are not zero. It falls
// through with the offset of the first hit in R4, or with -1 after the last round. It needs LOAD_BITS.
#define SEARCH_ROUND(loop) \
	FOLD(VORR, V4, V5, V6, V7, V8) \
	ANY(R4)                        \
	CBNZ   R4, found               \
	NEXT_ROUND(loop)               \
	MOVD   $-1, R4                 \
	B      done                    \
found:                             \
	VCMTST V4.B16, V4.B16, V4.B16  \
	VCMTST V5.B16, V5.B16, V5.B16  \
	VCMTST V6.B16, V6.B16, V6.B16  \
	VCMTST V7.B16, V7.B16, V7.B16  \
	MARKS                          \
	FMOVD  F4, R4                  \
	RBIT   R4, R4                  \
	CLZ    R4, R4                  \
	ADD    R2, R3, R5              \
	SUB    $32, R5                 \
	CMP    $32, R4                 \
	CSEL   LT, R2, R5, R5          \
	ADD    R5, R4                  \
done:

// NARROW keeps the hits in V4 to V7 that are also in V0 to V3.
#define NARROW \
	VAND V0.B16, V4.B16, V4.B16 \
	VAND V1.B16, V5.B16, V5.B16 \
	VAND V2.B16, V6.B16, V6.B16 \
	VAND V3.B16, V7.B16, V7.B16

// SET_CONSTANTS prepares V30 and V31 for INSIDE.
#define SET_CONSTANTS \
	VMOVI $0x0F, V30.B16 \
	LOAD_BITS

// INSIDE sets each byte of dst to 0xFF if that byte of src is in the set with the rows low and
// high, and to 0 if not. Its top bit and its low four pick a byte of the rows, and the rest a bit.
#define INSIDE(low, high, src, dst) \
	VUSHR  $3, src.B16, V8.B16                 \
	VUSHR  $4, src.B16, V9.B16                 \
	VBIT   V30.B16, src.B16, V8.B16            \
	VTBL   V9.B16, [V31.B16], V9.B16           \
	VTBL   V8.B16, [low.B16, high.B16], V8.B16 \
	VCMTST V8.B16, V9.B16, dst.B16

#define ROUND_INSIDE(low, high, a, b, c, d) \
	INSIDE(low, high, V0, a) \
	INSIDE(low, high, V1, b) \
	INSIDE(low, high, V2, c) \
	INSIDE(low, high, V3, d)

// func indexSetKernel(text []byte, set *Set) int
TEXT ·indexSetKernel(SB), NOSPLIT, $0-40
	MOVD  text_base+0(FP), R0
	MOVD  text_len+8(FP), R1
	MOVD  set+24(FP), R6
	FLDPQ Set_rows(R6), (F16, F17)
	SET_CONSTANTS
	FIRST_ROUND

loop:
	LOAD_ROUND(R0)
	ROUND_INSIDE(V16, V17, V4, V5, V6, V7)
	SEARCH_ROUND(loop)
	MOVD R4, ret+32(FP)
	RET

// func maskKernel(masks []uint64, text []byte, set *Set)
TEXT ·maskKernel(SB), NOSPLIT, $0-56
	MOVD  masks_base+0(FP), R7
	MOVD  masks_len+8(FP), R1
	MOVD  text_base+24(FP), R0
	MOVD  set+48(FP), R6
	FLDPQ Set_rows(R6), (F16, F17)
	SET_CONSTANTS

loop:
	VLD1.P  64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	ROUND_INSIDE(V16, V17, V4, V5, V6, V7)
	MARKS
	FMOVD.P F4, 8(R7)
	SUBS    $1, R1
	BNE     loop
	RET

// PROBE_POINTERS puts the text R0, moved by each of the offsets of the probe R6, in R7 to R9.
#define PROBE_POINTERS(offsets) \
	LDP  offsets(R6), (R7, R8) \
	MOVD (offsets+16)(R6), R9  \
	ADD  R0, R7                \
	ADD  R0, R8                \
	ADD  R0, R9

// NARROW_TO_BYTE keeps the hits for which the text at base has the byte that fills v.
#define NARROW_TO_BYTE(base, v) \
	LOAD_ROUND(base)            \
	VCMEQ v.B16, V0.B16, V0.B16 \
	VCMEQ v.B16, V1.B16, V1.B16 \
	VCMEQ v.B16, V2.B16, V2.B16 \
	VCMEQ v.B16, V3.B16, V3.B16 \
	NARROW

// func byteProbeKernel(starts []byte, probe *ByteProbe) int
TEXT ·byteProbeKernel(SB), NOSPLIT, $0-40
	MOVD  starts_base+0(FP), R0
	MOVD  starts_len+8(FP), R1
	MOVD  probe+24(FP), R6
	PROBE_POINTERS(ByteProbe_Offsets)
	ADD   $ByteProbe_Bytes, R6
	VLD3R (R6), [V16.B16, V17.B16, V18.B16]
	LOAD_BITS
	FIRST_ROUND

loop:
	LOAD_ROUND(R7)
	EACH(VCMEQ, V16)
	NARROW_TO_BYTE(R8, V17)
	NARROW_TO_BYTE(R9, V18)
	SEARCH_ROUND(loop)
	MOVD R4, ret+32(FP)
	RET

// func setProbeKernel(starts []byte, probe *SetProbe) int
TEXT ·setProbeKernel(SB), NOSPLIT, $0-40
	MOVD  starts_base+0(FP), R0
	MOVD  starts_len+8(FP), R1
	MOVD  probe+24(FP), R6
	PROBE_POINTERS(SetProbe_Offsets)
	LDP   SetProbe_Sets(R6), (R10, R11)
	MOVD  (SetProbe_Sets+16)(R6), R12
	FLDPQ Set_rows(R10), (F16, F17)
	FLDPQ Set_rows(R11), (F18, F19)
	FLDPQ Set_rows(R12), (F20, F21)
	SET_CONSTANTS
	FIRST_ROUND

loop:
	LOAD_ROUND(R7)
	ROUND_INSIDE(V16, V17, V4, V5, V6, V7)
	LOAD_ROUND(R8)
	ROUND_INSIDE(V18, V19, V0, V1, V2, V3)
	NARROW
	LOAD_ROUND(R9)
	ROUND_INSIDE(V20, V21, V0, V1, V2, V3)
	NARROW
	SEARCH_ROUND(loop)
	MOVD R4, ret+32(FP)
	RET

// BUCKETS puts in dst the buckets that the bytes of src pass for. V30 holds 0x1F.
#define BUCKETS(lowA, lowB, high, src, dst) \
	VAND  V30.B16, src.B16, V8.B16             \
	VUSHR $4, src.B16, V9.B16                  \
	VTBL  V8.B16, [lowA.B16, lowB.B16], V8.B16 \
	VTBL  V9.B16, [high.B16], V9.B16           \
	VAND  V8.B16, V9.B16, dst.B16

#define ROUND_BUCKETS(base, lowA, lowB, high, a, b, c, d) \
	LOAD_ROUND(base)                 \
	BUCKETS(lowA, lowB, high, V0, a) \
	BUCKETS(lowA, lowB, high, V1, b) \
	BUCKETS(lowA, lowB, high, V2, c) \
	BUCKETS(lowA, lowB, high, V3, d)

// func bucketProbeKernel(starts []byte, probe *BucketProbe) int
TEXT ·bucketProbeKernel(SB), NOSPLIT, $0-40
	MOVD  starts_base+0(FP), R0
	MOVD  starts_len+8(FP), R1
	MOVD  probe+24(FP), R6
	PROBE_POINTERS(BucketProbe_Offsets)
	MOVD  (BucketProbe_Offsets+24)(R6), R10
	ADD   R0, R10
	FLDPQ BucketProbe_low(R6), (F16, F17)
	FLDPQ (BucketProbe_low+32)(R6), (F18, F19)
	FLDPQ (BucketProbe_low+64)(R6), (F20, F21)
	FLDPQ (BucketProbe_low+96)(R6), (F22, F23)
	FMOVQ BucketProbe_high(R6), F24
	FMOVQ (BucketProbe_high+32)(R6), F25
	FMOVQ (BucketProbe_high+64)(R6), F26
	FMOVQ (BucketProbe_high+96)(R6), F27
	VMOVI $0x1F, V30.B16
	LOAD_BITS
	FIRST_ROUND

loop:
	ROUND_BUCKETS(R7, V16, V17, V24, V4, V5, V6, V7)
	ROUND_BUCKETS(R8, V18, V19, V25, V0, V1, V2, V3)
	NARROW
	ROUND_BUCKETS(R9, V20, V21, V26, V0, V1, V2, V3)
	NARROW
	ROUND_BUCKETS(R10, V22, V23, V27, V0, V1, V2, V3)
	NARROW
	SEARCH_ROUND(loop)
	MOVD R4, ret+32(FP)
	RET
