//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_amd64.h"

// Only the kernels that AVX-512 makes about twice as fast have a twin here. The others are bound by their loads.

// LOAD_TABLE puts the 256 bytes at an offset from a pointer in four registers.
#define LOAD_TABLE(offset, pointer, a, b, c, d) \
	VMOVDQU64 offset(pointer), a       \
	VMOVDQU64 (offset+64)(pointer), b  \
	VMOVDQU64 (offset+128)(pointer), c \
	VMOVDQU64 (offset+192)(pointer), d

// LOOK_UP puts in z the entries of a table for the bytes at src. It overwrites Z4 and K2.
#define LOOK_UP(src, a, b, c, d, z) \
	VMOVDQU64 src, z   \
	VMOVDQA64 z, Z4    \
	VPMOVB2M  z, K2    \
	VPERMI2B  b, a, z  \
	VPERMI2B  d, c, Z4 \
	VMOVDQU8  Z4, K2, z

// The truth tables of VPTERNLOGD, for its operands x, y and z in Go's order.
#define X_AND_Y_AND_Z $0x80
#define X_AND_Y_OR_Z  $0xA8 // x & (y | z)
#define X_XOR_Y_OR_Z  $0xF6 // (x ^ y) | z

// func setProbeAVX512(starts []byte, probe *SetProbe) int
TEXT ·setProbeAVX512(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
	SUBQ $64, DX
	MOVQ probe+24(FP), BX
	PROBE_POINTERS(SetProbe_Offsets)
	MOVQ SetProbe_Sets(BX), AX
	LOAD_TABLE(Set_member, AX, Z16, Z17, Z18, Z19)
	MOVQ SetProbe_Sets+8(BX), AX
	LOAD_TABLE(Set_member, AX, Z20, Z21, Z22, Z23)
	MOVQ SetProbe_Sets+16(BX), AX
	LOAD_TABLE(Set_member, AX, Z24, Z25, Z26, Z27)
	XORL CX, CX

loop:
	LOOK_UP((R8)(CX*1), Z16, Z17, Z18, Z19, Z0)
	LOOK_UP((R9)(CX*1), Z20, Z21, Z22, Z23, Z1)
	LOOK_UP((R10)(CX*1), Z24, Z25, Z26, Z27, Z2)
	VPANDD   Z1, Z0, Z0
	VPTESTMB Z2, Z0, K1
	KMOVQ    K1, AX
	TESTQ    AX, AX
	SEARCH_ROUND(64, loop)
	MOVQ     AX, ret+32(FP)
	VZEROUPPER
	RET

// func bucketProbeAVX512(starts []byte, probe *BucketProbe) int
TEXT ·bucketProbeAVX512(SB), NOSPLIT, $0-40
	MOVQ starts_base+0(FP), SI
	MOVQ starts_len+8(FP), DX
	SUBQ $64, DX
	MOVQ probe+24(FP), BX
	PROBE_POINTERS(BucketProbe_Offsets)
	MOVQ BucketProbe_Offsets+24(BX), R11
	ADDQ SI, R11
	LOAD_TABLE(BucketProbe_exact, BX, Z16, Z17, Z18, Z19)
	LOAD_TABLE((BucketProbe_exact+256), BX, Z20, Z21, Z22, Z23)
	LOAD_TABLE((BucketProbe_exact+512), BX, Z24, Z25, Z26, Z27)
	LOAD_TABLE((BucketProbe_exact+768), BX, Z28, Z29, Z30, Z31)
	XORL CX, CX

loop:
	LOOK_UP((R8)(CX*1), Z16, Z17, Z18, Z19, Z0)
	LOOK_UP((R9)(CX*1), Z20, Z21, Z22, Z23, Z1)
	LOOK_UP((R10)(CX*1), Z24, Z25, Z26, Z27, Z2)
	LOOK_UP((R11)(CX*1), Z28, Z29, Z30, Z31, Z3)
	VPTERNLOGD X_AND_Y_AND_Z, Z2, Z1, Z0
	VPTESTMB   Z3, Z0, K1
	KMOVQ      K1, AX
	TESTQ      AX, AX
	SEARCH_ROUND(64, loop)
	MOVQ       AX, ret+32(FP)
	VZEROUPPER
	RET

// SURVEY adds the terminators in z to BX. A CR leaves a zero in Z6.
#define SURVEY(z) \
	VPCMPEQB Z16, z, K1 \
	KMOVQ    K1, AX     \
	POPCNTQ  AX, AX     \
	ADDQ     AX, BX     \
	VPXORD   Z17, z, Z1 \
	VPMINUB  Z1, Z6, Z6

// CHECK_UTF8 is as with AVX2, for the 64 bytes in z from SI on. It adds their faults to Z5.
// The tables repeat four times, so an index needs no mask.
#define CHECK_UTF8(z) \
	VMOVDQU64  -1(SI), Z1                \
	VMOVDQU64  -2(SI), Z2                \
	VMOVDQU64  -3(SI), Z3                \
	VPSUBUSB   Z11, Z2, Z2               \
	VPSUBUSB   Z12, Z3, Z3               \
	VPTERNLOGD X_AND_Y_OR_Z, Z14, Z3, Z2 \
	VPSRLW     $4, Z1, Z4                \
	VPSRLW     $4, z, Z3                 \
	VPERMB     Z8, Z4, Z4                \
	VPERMB     Z9, Z1, Z1                \
	VPERMB     Z10, Z3, Z3               \
	VPTERNLOGD X_AND_Y_AND_Z, Z3, Z1, Z4 \
	VPTERNLOGD X_XOR_Y_OR_Z, Z4, Z2, Z5

// func surveyUTF8AVX512(text []byte, terminator byte, tables *utf8Tables) (count int, cr, high, valid bool)
TEXT ·surveyUTF8AVX512(SB), NOSPLIT, $0-51
	MOVQ            text_base+0(FP), SI
	MOVQ            text_len+8(FP), DX
	ADDQ            SI, DX
	MOVBLZX         terminator+24(FP), AX
	VPBROADCASTB    AX, Z16
	MOVL            $13, AX
	VPBROADCASTB    AX, Z17
	MOVQ            tables+32(FP), DI
	VBROADCASTI32X4 utf8Tables_faults(DI), Z8
	VBROADCASTI32X4 utf8Tables_faults+16(DI), Z9
	VBROADCASTI32X4 utf8Tables_faults+32(DI), Z10
	VPBROADCASTD    utf8Tables_belowE0(DI), Z11
	VPBROADCASTD    utf8Tables_belowF0(DI), Z12
	VPBROADCASTD    utf8Tables_topBit(DI), Z14
	VPXOR           X5, X5, X5
	VMOVDQA64       Z17, Z6
	XORL            BX, BX
	MOVB            $0, high+49(FP)

ascii:
	VMOVDQU64 (SI), Z0
	VMOVDQU64 64(SI), Z7
	VPORD     Z0, Z7, Z1
	VPMOVB2M  Z1, K1
	KORTESTQ  K1, K1
	JNZ       stretch
	SURVEY(Z0)
	SURVEY(Z7)
	ADDQ      $128, SI
	CMPQ      SI, DX
	JB        ascii
	JMP       done

stretch:
	// More such characters are expected, so the next KiB is checked unseen.
	MOVB $1, high+49(FP)
	STOP_AFTER(1024, DX)

mixed:
	VMOVDQU64 (SI), Z0
	SURVEY(Z0)
	CHECK_UTF8(Z0)
	ADDQ      $64, SI
	CMPQ      SI, CX
	JB        mixed
	CMPQ      SI, DX
	JAE       done
	VPMOVB2M  Z0, K1 // the last character may go on
	KORTESTQ  K1, K1
	JNZ       stretch
	JMP       ascii

done:
	MOVQ      BX, count+40(FP)
	VPTESTNMB Z6, Z6, K1
	KORTESTQ  K1, K1
	SETNE     cr+48(FP)
	VPTESTMB  Z5, Z5, K1
	KORTESTQ  K1, K1
	SETEQ     valid+50(FP)
	VZEROUPPER
	RET
