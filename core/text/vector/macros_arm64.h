// Instructions that Go's assembler lacks. They work on 16 bytes and take the
// numbers of their registers, in Go's order.
#define VCMGT(m, n, d)  WORD $(0x4E203400 | (m)<<16 | (n)<<5 | (d)) // d = n > m, signed
#define VCMHS(m, n, d)  WORD $(0x6E203C00 | (m)<<16 | (n)<<5 | (d)) // d = n >= m, unsigned
#define VUMAXP(m, n, d) WORD $(0x6E20A400 | (m)<<16 | (n)<<5 | (d)) // the greater of each pair in n, then in m

// A round of a kernel takes 64 bytes, in V0 to V3.

// EACH applies op to v and each register of the round, with the results in V4 to V7.
#define EACH(op, v) \
	op v.B16, V0.B16, V4.B16 \
	op v.B16, V1.B16, V5.B16 \
	op v.B16, V2.B16, V6.B16 \
	op v.B16, V3.B16, V7.B16

// FOLD combines four registers into v with op. It overwrites V8 and V9.
#define FOLD(op, a, b, c, d, v) \
	op a.B16, b.B16, V8.B16 \
	op c.B16, d.B16, V9.B16 \
	op V8.B16, V9.B16, v.B16

// LOAD_BITS puts 1 << (i%8) in byte i of V31.
#define LOAD_BITS VMOVQ $0x8040201008040201, $0x8040201008040201, V31

// GATHER takes bytes of 0 or 0xFF in V4 to V7, which it overwrites, and packs four
// of them in each byte of v. One more VADDP makes that a bit for each. It needs LOAD_BITS.
#define GATHER(v) \
	VAND  V31.B16, V4.B16, V4.B16 \
	VAND  V31.B16, V5.B16, V5.B16 \
	VAND  V31.B16, V6.B16, V6.B16 \
	VAND  V31.B16, V7.B16, V7.B16 \
	VADDP V5.B16, V4.B16, V4.B16  \
	VADDP V7.B16, V6.B16, V6.B16  \
	VADDP V6.B16, V4.B16, v.B16

// MARKS leaves a bit for each byte of V4 to V7 in both halves of V4. It needs LOAD_BITS.
#define MARKS \
	GATHER(V4) \
	VADDP V4.B16, V4.B16, V4.B16

// ANY makes r zero if all of V8 is.
#define ANY(r) \
	VUMAXP(8, 8, 8) \
	FMOVD F8, r

// LOAD_TABLE prepares V16 to V24 for LOOK_UP from the 128 bytes at r, which it overwrites.
#define LOAD_TABLE(r) \
	VLD1.P 64(r), [V16.B16, V17.B16, V18.B16, V19.B16] \
	VLD1   (r), [V20.B16, V21.B16, V22.B16, V23.B16]   \
	VMOVI  $64, V24.B16

// LOOK_UP puts in dst the entries for the bytes of src, and 0 for those over 127. It overwrites V8.
// One VTBL takes 64 entries, and gives 0 for any other index.
#define LOOK_UP(src, dst) \
	VEOR V24.B16, src.B16, V8.B16                               \
	VTBL src.B16, [V16.B16, V17.B16, V18.B16, V19.B16], dst.B16 \
	VTBL V8.B16, [V20.B16, V21.B16, V22.B16, V23.B16], V8.B16   \
	VORR V8.B16, dst.B16, dst.B16

// The macros below walk over 32 bytes or more and never pass their end. A round is two
// halves of 32 bytes, at the offsets R2 and R2+R3, which overlap if there are fewer than
// 64 bytes in all. The last round is at R1 and may overlap the one before.

// FIRST_ROUND takes the length in R1.
#define FIRST_ROUND \
	MOVD $32, R3        \
	SUB  R3, R1         \
	CMP  R3, R1         \
	CSEL LT, R1, R3, R3 \
	SUB  R3, R1         \
	MOVD ZR, R2

// NEXT_ROUND jumps to loop, or falls through after the last round.
#define NEXT_ROUND(loop) \
	ADD  $64, R2 \
	CMP  R1, R2  \
	BLE  loop    \
	SUB  $64, R2 \
	CMP  R1, R2  \
	MOVD R1, R2  \
	BLT  loop

// LOAD_ROUND and STORE_ROUND overwrite R4 and R5.
#define LOAD_ROUND(base) \
	ADD   R2, base, R4   \
	ADD   R3, R4, R5     \
	FLDPQ (R4), (F0, F1) \
	FLDPQ (R5), (F2, F3)

#define STORE_ROUND(base) \
	ADD   R2, base, R4   \
	ADD   R3, R4, R5     \
	FSTPQ (F0, F1), (R4) \
	FSTPQ (F2, F3), (R5)
