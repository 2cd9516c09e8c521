//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// SPLAT fills y, whose lower half is x, with the low byte of AX.
#define SPLAT(x, y) \
	VMOVD        AX, x \
	VPBROADCASTB x, y

// HIGH_HALVES puts the upper four bits of each byte of src in dst. Y15 holds 0x0F.
#define HIGH_HALVES(src, dst) \
	VPSRLW $4, src, dst \
	VPAND  Y15, dst, dst

// ADVANCE steps the offset CX by 32, but not past DX, the offset of the last
// load, and jumps to loop. It falls through once the load at DX is done.
#define ADVANCE(loop) \
	ADDQ $32, CX   \
	CMPQ CX, DX    \
	JLE  loop      \
	SUBQ $32, CX   \
	CMPQ CX, DX    \
	MOVQ DX, CX    \
	JLT  loop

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

// func hasAVX2() bool
TEXT ·hasAVX2(SB), NOSPLIT, $0-1
	MOVB $0, ret+0(FP)
	MOVL $1, AX
	CPUID
	ANDL $(1<<1|1<<23|1<<27|1<<28), CX // PCLMULQDQ, POPCNT, OSXSAVE and AVX; leaf 7 exists with them
	CMPL CX, $(1<<1|1<<23|1<<27|1<<28)
	JNE  done
	XORL CX, CX
	XGETBV
	ANDL $6, AX                   // the system saves the YMM registers
	CMPL AX, $6
	JNE  done
	MOVL $7, AX
	XORL CX, CX
	CPUID
	BTL  $5, BX
	SETCS ret+0(FP)

done:
	RET

// func surveyAVX2(text []byte, terminator byte) (count int, cr, high uint32)
TEXT ·surveyAVX2(SB), NOSPLIT, $0-48
	MOVQ    text_base+0(FP), SI
	MOVQ    text_len+8(FP), DX
	ADDQ    SI, DX
	MOVBLZX terminator+24(FP), AX
	SPLAT(X4, Y4)
	MOVL    $13, AX
	SPLAT(X5, Y5)
	VPXOR   Y6, Y6, Y6
	VPXOR   Y7, Y7, Y7
	XORL    CX, CX

loop:
	VMOVDQU   (SI), Y0
	VMOVDQU   32(SI), Y1
	VPCMPEQB  Y4, Y0, Y2
	VPCMPEQB  Y4, Y1, Y3
	VPMOVMSKB Y2, AX
	VPMOVMSKB Y3, BX
	POPCNTL   AX, AX
	POPCNTL   BX, BX
	ADDL      BX, AX
	ADDQ      AX, CX
	VPCMPEQB  Y5, Y0, Y2
	VPCMPEQB  Y5, Y1, Y3
	VPOR      Y2, Y3, Y2
	VPOR      Y2, Y6, Y6
	VPOR      Y0, Y1, Y0
	VPOR      Y0, Y7, Y7
	ADDQ      $64, SI
	CMPQ      SI, DX
	JB        loop

	MOVQ      CX, count+32(FP)
	VPMOVMSKB Y6, AX
	MOVL      AX, cr+40(FP)
	VPMOVMSKB Y7, AX
	MOVL      AX, high+44(FP)
	VZEROUPPER
	RET

// func shiftAVX2(dst, src []byte, first, span, delta byte) (ascii bool)
TEXT ·shiftAVX2(SB), NOSPLIT, $0-57
	MOVQ    dst_base+0(FP), DI
	MOVQ    src_base+24(FP), SI
	MOVQ    src_len+32(FP), DX
	SUBQ    $32, DX
	MOVBLZX first+48(FP), AX
	SPLAT(X4, Y4)
	MOVBLZX span+49(FP), AX
	SPLAT(X5, Y5)
	MOVBLZX delta+50(FP), AX
	SPLAT(X6, Y6)
	VPXOR   Y7, Y7, Y7
	XORL    CX, CX

loop:
	VMOVDQU  (SI)(CX*1), Y0
	VPOR     Y0, Y7, Y7
	VPSUBB   Y4, Y0, Y1
	VPMINUB  Y5, Y1, Y2
	VPCMPEQB Y1, Y2, Y1
	VPAND    Y6, Y1, Y1
	VPADDB   Y1, Y0, Y0
	VMOVDQU  Y0, (DI)(CX*1)
	ADVANCE(loop)
	VPMOVMSKB Y7, AX
	TESTL     AX, AX
	SETEQ     ascii+56(FP)
	VZEROUPPER
	RET

// CHECK_UTF8 takes 32 bytes in Y0, and in Y1 to Y3 the same from one to three
// bytes earlier. It adds their faults to Y5, and leaves a bit in AX for each
// byte that starts a character.
#define CHECK_UTF8 \
	HIGH_HALVES(Y1, Y4)   \
	VPSHUFB   Y4, Y8, Y4  \
	VPAND     Y15, Y1, Y1 \
	VPSHUFB   Y1, Y9, Y1  \
	VPAND     Y1, Y4, Y4  \
	HIGH_HALVES(Y0, Y1)   \
	VPSHUFB   Y1, Y10, Y1 \
	VPAND     Y1, Y4, Y4  \
	VPSUBUSB  Y11, Y2, Y2 \
	VPSUBUSB  Y12, Y3, Y3 \
	VPOR      Y2, Y3, Y2  \
	VPAND     Y14, Y2, Y2 \
	VPXOR     Y2, Y4, Y4  \
	VPOR      Y4, Y5, Y5  \
	VPCMPGTB  Y13, Y0, Y0 \
	VPMOVMSKB Y0, AX

// HISTORY prepares Y1 to Y3 for CHECK_UTF8 from Y0 and the load before it, in Y7.
#define HISTORY \
	VPERM2I128 $0x03, Y7, Y0, Y4 \
	VPALIGNR   $15, Y4, Y0, Y1   \
	VPALIGNR   $14, Y4, Y0, Y2   \
	VPALIGNR   $13, Y4, Y0, Y3   \
	VMOVDQA    Y0, Y7

// func countValidAVX2(text []byte, tables *utf8Tables) (count int, valid bool)
TEXT ·countValidAVX2(SB), NOSPLIT, $0-41
	MOVQ           text_base+0(FP), SI
	MOVQ           text_len+8(FP), DX
	MOVQ           tables+24(FP), DI
	VBROADCASTI128 utf8Tables_faults(DI), Y8
	VBROADCASTI128 utf8Tables_faults+16(DI), Y9
	VBROADCASTI128 utf8Tables_faults+32(DI), Y10
	VPBROADCASTD   utf8Tables_belowE0(DI), Y11
	VPBROADCASTD   utf8Tables_belowF0(DI), Y12
	VPBROADCASTD   utf8Tables_lastTail(DI), Y13
	VPBROADCASTD   utf8Tables_topBit(DI), Y14
	VPBROADCASTD   utf8Tables_lowHalf(DI), Y15
	VPXOR          Y5, Y5, Y5
	VPXOR          Y7, Y7, Y7
	XORL           BX, BX
	JMP            more

loop:
	VMOVDQU (SI), Y0
	HISTORY
	CHECK_UTF8
	POPCNTL AX, AX
	ADDQ    AX, BX
	ADDQ    $32, SI

more:
	SUBQ $32, DX
	JGE  loop

	// The last load has zeros for the -DX bytes past the end. They show up a
	// character that is cut off, and are taken off the count.
	LEAQ    utf8Tables_keep(DI), AX
	SUBQ    DX, AX
	VMOVDQU (SI), Y0
	VPAND   (AX), Y0, Y0
	HISTORY
	CHECK_UTF8
	POPCNTL AX, AX
	ADDQ    AX, BX
	ADDQ    DX, BX
	MOVQ    BX, count+32(FP)
	VPTEST  Y5, Y5
	SETEQ   valid+40(FP)
	VZEROUPPER
	RET

// func indexSetAVX2(text []byte, set *Set) int
TEXT ·indexSetAVX2(SB), NOSPLIT, $0-40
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
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET

// PUT_OFFSET stores the offset of the lowest bit of AX, and clears that bit.
// With no bit left it stores junk, which the next store covers.
#define PUT_OFFSET(place) \
	TZCNTQ AX, BX      \
	ADDL   CX, BX      \
	MOVW   BX, place(R9) \
	LEAQ   -1(AX), BX  \
	ANDQ   BX, AX

// func offsetsAVX2(offsets *uint16, text []byte, b byte) (found int)
TEXT ·offsetsAVX2(SB), NOSPLIT, $0-48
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
	VPMOVMSKB Y0, AX
	VPMOVMSKB Y1, BX
	SHLQ      $32, BX
	ORQ       BX, AX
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

// func markSSE2(text *[MarksWidth]byte, b byte) Marks
TEXT ·markSSE2(SB), NOSPLIT, $0-24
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

// func markPrintableSSE2(text *[MarksWidth]byte) (visible, tabs, printable Marks)
TEXT ·markPrintableSSE2(SB), NOSPLIT, $0-32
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
	VPCMPEQB  y, Y0, Y2     \
	VPCMPEQB  y, Y1, Y3     \
	VPMOVMSKB Y2, AX        \
	VPMOVMSKB Y3, BX        \
	SHLQ      $32, BX       \
	ORQ       BX, AX        \
	MOVQ      AX, place(DI)

// func markThreeAVX2(triples []Triple, text []byte, a, b, c byte)
TEXT ·markThreeAVX2(SB), NOSPLIT, $0-51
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

// func pairedPrefixAVX2(text []byte, quote, a, b byte) (size int)
TEXT ·pairedPrefixAVX2(SB), NOSPLIT, $0-40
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
	VPMOVMSKB  Y2, AX
	VPMOVMSKB  Y3, BX
	SHLQ       $32, BX
	ORQ        BX, AX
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
	VPMOVMSKB  Y0, AX
	VPMOVMSKB  Y1, BX
	SHLQ       $32, BX
	ORQ        BX, AX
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

// func maskAVX2(masks []uint64, text []byte, set *Set)
TEXT ·maskAVX2(SB), NOSPLIT, $0-56
	MOVQ masks_base+0(FP), DI
	MOVQ masks_len+8(FP), CX
	MOVQ text_base+24(FP), SI
	MOVQ set+48(FP), BX
	LOAD_SET(BX, Y6, Y7)
	SET_CONSTANTS

loop:
	OUTSIDE((SI), Y6, Y7, Y0)
	OUTSIDE(32(SI), Y6, Y7, Y3)
	VPMOVMSKB Y0, AX
	VPMOVMSKB Y3, BX
	SHLQ      $32, BX
	ORQ       BX, AX
	NOTQ      AX
	MOVQ      AX, (DI)
	ADDQ      $64, SI
	ADDQ      $8, DI
	DECQ      CX
	JNZ       loop
	VZEROUPPER
	RET

// PROBE_POINTERS puts the text SI, moved by each of the offsets, in R8 to R10.
#define PROBE_POINTERS(offsets) \
	MOVQ offsets(BX), R8     \
	MOVQ offsets+8(BX), R9   \
	MOVQ offsets+16(BX), R10 \
	ADDQ SI, R8              \
	ADDQ SI, R9              \
	ADDQ SI, R10

// func byteProbeAVX2(starts []byte, probe *ByteProbe) int
TEXT ·byteProbeAVX2(SB), NOSPLIT, $0-40
	MOVQ         starts_base+0(FP), SI
	MOVQ         starts_len+8(FP), DX
	SUBQ         $32, DX
	MOVQ         probe+24(FP), BX
	PROBE_POINTERS(ByteProbe_Offsets)
	VPBROADCASTB ByteProbe_Bytes(BX), Y4
	VPBROADCASTB ByteProbe_Bytes+1(BX), Y5
	VPBROADCASTB ByteProbe_Bytes+2(BX), Y6
	XORL         CX, CX

loop:
	VPCMPEQB  (R8)(CX*1), Y4, Y0
	VPCMPEQB  (R9)(CX*1), Y5, Y1
	VPCMPEQB  (R10)(CX*1), Y6, Y2
	VPAND     Y1, Y0, Y0
	VPAND     Y2, Y0, Y0
	VPMOVMSKB Y0, AX
	TESTL     AX, AX
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET

// func setProbeAVX2(starts []byte, probe *SetProbe) int
TEXT ·setProbeAVX2(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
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
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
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

// func bucketProbeAVX2(starts []byte, probe *BucketProbe) int
TEXT ·bucketProbeAVX2(SB), NOSPLIT, $0-40
	MOVQ           starts_base+0(FP), SI
	MOVQ           starts_len+8(FP), DX
	SUBQ           $32, DX
	MOVQ           probe+24(FP), BX
	PROBE_POINTERS(BucketProbe_Offsets)
	MOVQ           BucketProbe_Offsets+24(BX), R11
	ADDQ           SI, R11
	VBROADCASTI128 BucketProbe_low(BX), Y4
	VBROADCASTI128 BucketProbe_low+16(BX), Y5
	VBROADCASTI128 BucketProbe_low+32(BX), Y6
	VBROADCASTI128 BucketProbe_low+48(BX), Y7
	VBROADCASTI128 BucketProbe_low+64(BX), Y8
	VBROADCASTI128 BucketProbe_low+80(BX), Y9
	VBROADCASTI128 BucketProbe_low+96(BX), Y10
	VBROADCASTI128 BucketProbe_low+112(BX), Y11
	MOVL           $0x0F, AX
	SPLAT(X15, Y15)
	MOVL           $0x1F, AX
	SPLAT(X14, Y14)
	MOVL           $0x70, AX
	SPLAT(X13, Y13)
	MOVL           $0x80, AX
	SPLAT(X12, Y12)
	XORL           CX, CX

loop:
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
	JNZ       found
	ADVANCE(loop)
	MOVQ      $-1, ret+32(FP)
	VZEROUPPER
	RET

found:
	TZCNTL AX, AX
	ADDQ   CX, AX
	MOVQ   AX, ret+32(FP)
	VZEROUPPER
	RET

// MAP_ROW adds to Y0 the deltas of the bytes that are 0 to 15 in Y1, and moves Y1 on to the next row.
// All other bytes saturate to an index over 127, for which a shuffle gives 0.
#define MAP_ROW(row) \
	VPADDUSB Y15, Y1, Y2 \
	VPSHUFB  Y2, row, Y2 \
	VPADDB   Y2, Y0, Y0  \
	VPSUBB   Y14, Y1, Y1

// func mapAVX2(dst, src []byte, table *Table)
TEXT ·mapAVX2(SB), NOSPLIT, $0-56
	MOVQ           dst_base+0(FP), DI
	MOVQ           src_base+24(FP), SI
	MOVQ           src_len+32(FP), DX
	SUBQ           $32, DX
	MOVQ           table+48(FP), BX
	VBROADCASTI128 (BX), Y4
	VBROADCASTI128 16(BX), Y5
	VBROADCASTI128 32(BX), Y6
	VBROADCASTI128 48(BX), Y7
	VBROADCASTI128 64(BX), Y8
	VBROADCASTI128 80(BX), Y9
	VBROADCASTI128 96(BX), Y10
	VBROADCASTI128 112(BX), Y11
	MOVL           $0x70, AX
	SPLAT(X15, Y15)
	MOVL           $0x10, AX
	SPLAT(X14, Y14)
	XORL           CX, CX

loop:
	VMOVDQU (SI)(CX*1), Y0
	VMOVDQA Y0, Y1
	MAP_ROW(Y4)
	MAP_ROW(Y5)
	MAP_ROW(Y6)
	MAP_ROW(Y7)
	MAP_ROW(Y8)
	MAP_ROW(Y9)
	MAP_ROW(Y10)
	MAP_ROW(Y11)
	VMOVDQU Y0, (DI)(CX*1)
	ADVANCE(loop)
	VZEROUPPER
	RET
