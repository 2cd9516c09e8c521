//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// NEED jumps to done unless register has all the bits.
#define NEED(bits, register) \
	ANDL $(bits), register \
	CMPL register, $(bits) \
	JNE  done

// func askProcessor() int32
TEXT ·askProcessor(SB), NOSPLIT, $0-4
	MOVL $const_noAVX2, ret+0(FP)
	MOVL $1, AX
	CPUID
	NEED(1<<1|1<<23|1<<27|1<<28, CX) // PCLMULQDQ, POPCNT, OSXSAVE and AVX; leaf 7 exists with them
	XORL CX, CX
	XGETBV
	MOVL AX, SI
	NEED(6, AX)                      // the system saves the YMM registers
	MOVL $7, AX
	XORL CX, CX
	CPUID
	MOVL BX, AX
	NEED(1<<5, AX)                   // AVX2
	MOVL $const_avx2, ret+0(FP)
	NEED(7<<5, SI)                   // the system saves the ZMM and mask registers
	NEED(1<<8|1<<16|1<<30, BX)       // BMI2, AVX-512 F and BW
	NEED(1<<1, CX)                   // VBMI
	MOVL $const_avx512, ret+0(FP)

done:
	RET
