//go:build !purego

#include "go_asm.h"
#include "textflag.h"
#include "macros_arm64.h"

// PUT_OFFSET stores the offset of the lowest bit of R4, and clears that bit.
// With no bit left it stores junk, which the next store covers.
#define PUT_OFFSET(place) \
	RBIT R4, R5        \
	CLZ  R5, R5        \
	ADD  R2, R5        \
	MOVH R5, place(R8) \
	SUB  $1, R4, R5    \
	AND  R5, R4

// func offsetsKernel(offsets *uint16, text []byte, b byte) (found int)
TEXT ·offsetsKernel(SB), NOSPLIT, $0-48
	MOVD  offsets+0(FP), R6
	MOVD  text_base+8(FP), R0
	MOVD  text_len+16(FP), R1
	MOVBU b+32(FP), R4
	VDUP  R4, V16.B16
	LOAD_BITS
	MOVD  ZR, R2
	MOVD  ZR, R7

loop:
	VLD1.P  64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	EACH(VCMEQ, V16)
	MARKS
	FMOVD   F4, R4
	VCNT    V4.B8, V4.B8
	VUADDLV V4.B8, V4
	FMOVD   F4, R5
	ADD     R7<<1, R6, R8
	ADD     R5, R7

four:
	PUT_OFFSET(0)
	PUT_OFFSET(2)
	PUT_OFFSET(4)
	PUT_OFFSET(6)
	ADD  $8, R8
	CBNZ R4, four
	ADD  $64, R2
	CMP  R1, R2
	BLT  loop
	MOVD R7, found+40(FP)
	RET

// func markKernel(text *[MarksWidth]byte, b byte) Marks
TEXT ·markKernel(SB), NOSPLIT, $0-24
	MOVD  text+0(FP), R0
	MOVBU b+8(FP), R1
	VLD1  (R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	VDUP  R1, V16.B16
	LOAD_BITS
	EACH(VCMEQ, V16)
	MARKS
	FMOVD F4, ret+16(FP)
	RET

// ABOVE compares the round, as signed bytes, to the register with the given number.
#define ABOVE(number) \
	VCMGT(number, 0, 4) \
	VCMGT(number, 1, 5) \
	VCMGT(number, 2, 6) \
	VCMGT(number, 3, 7)

// func markPrintableKernel(text *[MarksWidth]byte) (visible, tabs, printable Marks)
TEXT ·markPrintableKernel(SB), NOSPLIT, $0-32
	MOVD  text+0(FP), R0
	VLD1  (R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	VMOVI $9, V16.B16
	VMOVI $1, V17.B16
	VMOVI $0x20, V18.B16
	VMOVI $0x21, V19.B16
	LOAD_BITS
	EACH(VCMEQ, V16)
	MARKS
	FMOVD F4, tabs+16(FP)

	// With one added, DEL is negative like the bytes beyond ASCII, but for 0xFF, which is 0.
	VADD  V17.B16, V0.B16, V0.B16
	VADD  V17.B16, V1.B16, V1.B16
	VADD  V17.B16, V2.B16, V2.B16
	VADD  V17.B16, V3.B16, V3.B16
	ABOVE(18)
	MARKS
	FMOVD F4, printable+24(FP)
	ABOVE(19)
	MARKS
	FMOVD F4, visible+8(FP)
	RET

// func markThreeKernel(triples []Triple, text []byte, a, b, c byte)
TEXT ·markThreeKernel(SB), NOSPLIT, $0-51
	MOVD  triples_base+0(FP), R6
	MOVD  triples_len+8(FP), R1
	MOVD  text_base+24(FP), R0
	MOVBU a+48(FP), R7
	MOVBU b+49(FP), R8
	MOVBU c+50(FP), R9
	VDUP  R7, V16.B16
	VDUP  R8, V17.B16
	VDUP  R9, V18.B16
	LOAD_BITS

loop:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	EACH(VCMEQ, V16)
	GATHER(V10)
	EACH(VCMEQ, V17)
	GATHER(V11)
	VADDP  V11.B16, V10.B16, V10.B16
	EACH(VCMEQ, V18)
	MARKS
	FMOVQ  F10, (R6)
	FMOVD  F4, 16(R6)
	ADD    $24, R6
	SUBS   $1, R1
	BNE    loop
	RET

// func pairedPrefixKernel(text []byte, quote, a, b byte) (size int)
TEXT ·pairedPrefixKernel(SB), NOSPLIT, $0-40
	MOVD  text_base+0(FP), R0
	MOVD  text_len+8(FP), R1
	MOVBU quote+24(FP), R7
	MOVBU a+25(FP), R8
	MOVBU b+26(FP), R9
	VDUP  R7, V16.B16
	VDUP  R8, V17.B16
	VDUP  R9, V18.B16
	LOAD_BITS
	MOVD  ZR, R2
	MOVD  ZR, R6 // has its top bit within a pair

loop:
	VLD1.P 64(R0), [V0.B16, V1.B16, V2.B16, V3.B16]
	EACH(VCMEQ, V16)
	GATHER(V10)
	EACH(VCMEQ, V17)
	VCMEQ  V18.B16, V0.B16, V0.B16
	VCMEQ  V18.B16, V1.B16, V1.B16
	VCMEQ  V18.B16, V2.B16, V2.B16
	VCMEQ  V18.B16, V3.B16, V3.B16
	VORR   V0.B16, V4.B16, V4.B16
	VORR   V1.B16, V5.B16, V5.B16
	VORR   V2.B16, V6.B16, V6.B16
	VORR   V3.B16, V7.B16, V7.B16
	GATHER(V11)
	VADDP  V11.B16, V10.B16, V10.B16
	FMOVD  F10, R4
	VMOV   V10.D[1], R5

	// The running parity of the quotes, by shifts, since not every arm64 can multiply without carries.
	EOR R4<<1, R4
	EOR R4<<2, R4
	EOR R4<<4, R4
	EOR R4<<8, R4
	EOR R4<<16, R4
	EOR R4<<32, R4
	EOR R6->63, R4, R6
	TST R5, R6
	BNE done
	ADD $64, R2
	CMP R1, R2
	BLT loop

done:
	MOVD R2, size+32(FP)
	RET
