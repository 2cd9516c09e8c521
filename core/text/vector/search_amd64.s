//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// SET_CONSTANTS prepares Y12 to Y15 for OUTSIDE.
#define SET_CONSTANTS \
	MOVL         $0x0F, AX               \
	SPLAT(X15, Y15)                      \
	MOVL         $0x80, AX               \
	SPLAT(X14, Y14)                      \
	MOVQ         $0x8040201008040201, AX \
	VMOVQ        AX, X13                 \
	VPBROADCASTQ X13, Y13                \
	VPXOR        Y12, Y12, Y12

#define LOAD_SET(pointer, low, high) \
	VBROADCASTI128 Set_rows(pointer), low \
	VBROADCASTI128 Set_rows+16(pointer), high

// OUTSIDE sets each byte of y to 0xFF if that byte of src is not in the set,
// and to 0 if it is. A shuffle gives 0 for an index over 127, so each row
// answers for its half of the bytes. It overwrites Y1 and Y2.
#define OUTSIDE(src, low, high, y) \
	VMOVDQU  src, y      \
	VPXOR    Y14, y, Y1  \
	HIGH_HALVES(y, Y2)   \
	VPSHUFB  y, low, y   \
	VPSHUFB  Y1, high, Y1 \
	VPSHUFB  Y2, Y13, Y2 \
	VPOR     Y1, y, y    \
	VPAND    Y2, y, y    \
	VPCMPEQB Y12, y, y

// func indexSetKernel(text []byte, set *Set) int
TEXT ·indexSetKernel(SB), NOSPLIT, $0-40
	MOVQ text_base+0(FP), SI
	MOVQ text_len+8(FP), DX
	SUBQ $32, DX
	MOVQ set+24(FP), BX
	LOAD_SET(BX, Y6, Y7)
	SET_CONSTANTS
	XORL CX, CX

loop:
	OUTSIDE((SI)(CX*1), Y6, Y7, Y0)
	VPMOVMSKB Y0, AX
	XORL      $-1, AX
	SEARCH_ROUND(32, loop)
	MOVQ      AX, ret+32(FP)
	VZEROUPPER
	RET

// func maskKernel(masks []uint64, text []byte, set *Set)
TEXT ·maskKernel(SB), NOSPLIT, $0-56
	MOVQ masks_base+0(FP), DI
	MOVQ masks_len+8(FP), CX
	MOVQ text_base+24(FP), SI
	MOVQ set+48(FP), BX
	LOAD_SET(BX, Y6, Y7)
	SET_CONSTANTS

loop:
	OUTSIDE((SI), Y6, Y7, Y0)
	OUTSIDE(32(SI), Y6, Y7, Y3)
	JOIN_MARKS(Y0, Y3, BX)
	NOTQ      AX
	MOVQ      AX, (DI)
	ADDQ      $64, SI
	ADDQ      $8, DI
	DECQ      CX
	JNZ       loop
	VZEROUPPER
	RET

// TWO_BYTES puts in y the places among 32, from an offset after CX, where the first two bytes of a ByteProbe stand.
#define TWO_BYTES(offset, y) \
	VPCMPEQB offset(R8)(CX*1), Y4, y  \
	VPCMPEQB offset(R9)(CX*1), Y5, Y2 \
	VPAND    Y2, y, y

// THIRD_BYTE leaves a bit in mask for each of those places where the third stands too.
#define THIRD_BYTE(offset, y, mask) \
	VPCMPEQB  offset(R10)(CX*1), Y6, Y2 \
	VPAND     Y2, y, y                  \
	VPMOVMSKB y, mask

// The loads take most of the time, so the third byte is loaded only where the first two stand, while that is rare.
//
// func byteProbeKernel(starts []byte, probe *ByteProbe) int
TEXT ·byteProbeKernel(SB), NOSPLIT, $0-40
	MOVQ         starts_base+0(FP), SI
	MOVQ         starts_len+8(FP), DX
	SUBQ         $32, DX
	MOVQ         probe+24(FP), BX
	PROBE_POINTERS(ByteProbe_Offsets)
	VPBROADCASTB ByteProbe_Bytes(BX), Y4
	VPBROADCASTB ByteProbe_Bytes+1(BX), Y5
	VPBROADCASTB ByteProbe_Bytes+2(BX), Y6
	XORL         CX, CX
	MOVQ         $512, R11                  // the offset from which two bytes are tried
	LEAQ         -32(DX), R12               // the last offset of a round of 64

near:
	TWO_BYTES(0, Y0)
	THIRD_BYTE(0, Y0, AX)
	TESTL AX, AX
	JNZ   found
	ADDQ  $32, CX
	CMPQ  CX, R12
	JGT   last
	CMPQ  CX, R11
	JLT   near

	// One of the two loads can be aligned.
	ADDQ R8, CX
	ANDQ $~31, CX
	SUBQ R8, CX

far:
	TWO_BYTES(0, Y0)
	TWO_BYTES(32, Y1)
	VPOR      Y0, Y1, Y2
	VPMOVMSKB Y2, AX
	TESTL     AX, AX
	JNZ       pair
	ADDQ      $64, CX
	CMPQ      CX, R12
	JLE       far
	JMP       last

pair:
	// Each false pair must be paid for by 512 bytes without one.
	THIRD_BYTE(0, Y0, AX)
	THIRD_BYTE(32, Y1, BX)
	SHLQ $32, BX
	ORQ  BX, AX
	JNZ  found
	ADDQ $64, CX
	CMPQ CX, R12
	JGT  last
	ADDQ $512, R11
	CMPQ CX, R11
	JGE  far
	ADDQ $4096, R11
	JMP  near

last:
	CMPQ    CX, DX
	CMOVQGT DX, CX

loop:
	TWO_BYTES(0, Y0)
	THIRD_BYTE(0, Y0, AX)
	TESTL AX, AX
	SEARCH_ROUND(32, loop)
	MOVQ  AX, ret+32(FP)
	VZEROUPPER
	RET

// func setProbeKernel(starts []byte, probe *SetProbe) int
TEXT ·setProbeKernel(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
	PREFER_AVX512(·setProbeAVX512)
	SUBQ $32, DX
	MOVQ probe+24(FP), BX
	PROBE_POINTERS(SetProbe_Offsets)
	MOVQ SetProbe_Sets(BX), AX
	LOAD_SET(AX, Y6, Y7)
	MOVQ SetProbe_Sets+8(BX), AX
	LOAD_SET(AX, Y8, Y9)
	MOVQ SetProbe_Sets+16(BX), AX
	LOAD_SET(AX, Y10, Y11)
	SET_CONSTANTS
	XORL CX, CX

loop:
	OUTSIDE((R8)(CX*1), Y6, Y7, Y0)
	OUTSIDE((R9)(CX*1), Y8, Y9, Y3)
	OUTSIDE((R10)(CX*1), Y10, Y11, Y4)
	VPOR      Y3, Y0, Y0
	VPOR      Y4, Y0, Y0
	VPMOVMSKB Y0, AX
	XORL      $-1, AX
	SEARCH_ROUND(32, loop)
	MOVQ      AX, ret+32(FP)
	VZEROUPPER
	RET

// BUCKETS puts in Y0 the buckets that the bytes at src pass for, by the tables in lowA and lowB
// and at high. A shuffle gives 0 for an index over 127, so each low table answers for its half.
#define BUCKETS(src, lowA, lowB, high) \
	VMOVDQU src, Y0         \
	HIGH_HALVES(Y0, Y1)     \
	VMOVDQU high, Y2        \
	VPSHUFB Y1, Y2, Y1      \
	VPAND   Y14, Y0, Y0     \
	VPADDB  Y13, Y0, Y0     \
	VPXOR   Y12, Y0, Y2     \
	VPSHUFB Y0, lowA, Y0    \
	VPSHUFB Y2, lowB, Y2    \
	VPOR    Y2, Y0, Y0      \
	VPAND   Y1, Y0, Y0

// LOW_TABLES puts the two halves of the low table for the offset k of the probe BX in lowA and lowB.
#define LOW_TABLES(k, lowA, lowB) \
	VBROADCASTI128 (BucketProbe_low+32*k)(BX), lowA \
	VBROADCASTI128 (BucketProbe_low+32*k+16)(BX), lowB

// ROUGH_BUCKETS puts in y the buckets that the bytes at src may pass for, by their low four bits alone.
#define ROUGH_BUCKETS(src, table, y) \
	VPAND   src, Y15, y \
	VPSHUFB y, table, y

// A rough test takes a third of the time, and passes over most text.
// The full one takes over for a while where that finds something.
//
// func bucketProbeKernel(starts []byte, probe *BucketProbe) int
TEXT ·bucketProbeKernel(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
	PREFER_AVX512(·bucketProbeAVX512)
	SUBQ $32, DX
	MOVQ probe+24(FP), BX
	PROBE_POINTERS(BucketProbe_Offsets)
	MOVQ BucketProbe_Offsets+24(BX), R11
	ADDQ SI, R11
	LOW_TABLES(0, Y4, Y5)
	LOW_TABLES(1, Y6, Y7)
	LOW_TABLES(2, Y8, Y9)
	LOW_TABLES(3, Y10, Y11)
	MOVL $0x0F, AX
	SPLAT(X15, Y15)
	MOVL $0x1F, AX
	SPLAT(X14, Y14)
	MOVL $0x70, AX
	SPLAT(X13, Y13)
	MOVL $0x80, AX
	SPLAT(X12, Y12)
	XORL CX, CX
	XORL R12, R12 // the offset up to which the full test is used

round:
	CMPQ CX, R12
	JLT  full
	VPOR Y5, Y4, Y4
	VPOR Y7, Y6, Y6
	VPOR Y9, Y8, Y8
	VPOR Y11, Y10, Y10

rough:
	ROUGH_BUCKETS((R8)(CX*1), Y4, Y0)
	ROUGH_BUCKETS((R9)(CX*1), Y6, Y1)
	ROUGH_BUCKETS((R10)(CX*1), Y8, Y2)
	ROUGH_BUCKETS((R11)(CX*1), Y10, Y3)
	VPAND  Y1, Y0, Y0
	VPAND  Y3, Y2, Y2
	VPTEST Y2, Y0
	JNZ    alarm
	ADVANCE(32, rough)

alarm:
	LOW_TABLES(0, Y4, Y5)
	LOW_TABLES(1, Y6, Y7)
	LOW_TABLES(2, Y8, Y9)
	LOW_TABLES(3, Y10, Y11)
	LEAQ 256(CX), R12

full:
	BUCKETS((R8)(CX*1), Y4, Y5, BucketProbe_high(BX))
	VMOVDQA   Y0, Y3
	BUCKETS((R9)(CX*1), Y6, Y7, BucketProbe_high+32(BX))
	VPAND     Y0, Y3, Y3
	BUCKETS((R10)(CX*1), Y8, Y9, BucketProbe_high+64(BX))
	VPAND     Y0, Y3, Y3
	BUCKETS((R11)(CX*1), Y10, Y11, BucketProbe_high+96(BX))
	VPAND     Y0, Y3, Y3
	VPXOR     Y0, Y0, Y0
	VPCMPEQB  Y0, Y3, Y3
	VPMOVMSKB Y3, AX
	XORL      $-1, AX
	SEARCH_ROUND(32, round)
	MOVQ      AX, ret+32(FP)
	VZEROUPPER
	RET
