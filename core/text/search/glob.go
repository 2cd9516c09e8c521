package search

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// A globFinder matches the whole text with a bit for each place in the pattern
// that the text so far can reach, so it never backtracks.
type globFinder struct {
	fold   bool
	tokens []globToken
	// stars has the places at which any character may be passed over.
	stars places
	// common has the moves of the characters of up to two bytes.
	common  [0x800]*globMoves
	others  map[rune]*globMoves
	reached places
}

// A globToken takes one character of a class or, if that is nil, one symbol.
type globToken struct {
	class  func(rune) bool
	symbol rune
}

type places []uint64

func (p places) add(place int)      { p[place/64] |= 1 << (place % 64) }
func (p places) has(place int) bool { return p[place/64]>>(place%64)&1 != 0 }

// globMoves has the places from which one character leads one place on, and
// those from which its folding leads stride places on.
type globMoves struct {
	single, folded places
	stride         int
	// step is the first word of both, which will do if stride is 1.
	step uint64
}

// mostRereading is how many bytes the globs of a call may have after brackets that are never closed.
// If no bracket follows at all, that is found out quickly, and counts little.
const mostRereading, quickReading = 7_000_000, 2000

// prepareGlob adds to reread what it had to read again after such brackets.
func prepareGlob(pattern []byte, fold bool, reread *int) (List, error) {
	tokens := make([]globToken, 0, len(pattern))
	var stars []int
	// fixed has all literal characters, run those since the last wildcard, and longest the longest run.
	var fixed, run, longest []byte
	for len(pattern) > 0 {
		class, rest, err := cutBracket(pattern)
		if class == nil && pattern[0] == '[' {
			*reread += len(pattern) / quickReading
			if bytes.IndexByte(pattern, ']') >= 0 {
				*reread += len(pattern)
			}
		}
		switch {
		case err != nil:
			return nil, err
		case *reread > mostRereading:
			return nil, errors.New(`too many brackets are never closed; write \[ for a plain one`)
		case class != nil:
			tokens = append(tokens, globToken{class: func(r rune) bool { return class.has(r, fold) }})
			run = nil
		case pattern[0] == '?':
			tokens = append(tokens, globToken{class: func(rune) bool { return true }})
			run = nil
			rest = pattern[1:]
		case pattern[0] == '*':
			stars = append(stars, len(tokens))
			run = nil
			rest = pattern[1:]
		default:
			var r rune
			r, rest = cutGlobChar(pattern)
			symbols, count := symbolsOf(r, fold)
			for _, symbol := range symbols[:count] {
				tokens = append(tokens, globToken{symbol: symbol})
			}
			fixed = chars.Append(fixed, r)
			run = chars.Append(run, r)
			if len(run) > len(longest) {
				longest = run
			}
		}
		pattern = rest
	}
	return func() *Matcher {
		g := &globFinder{fold: fold, tokens: tokens, others: map[rune]*globMoves{}}
		g.stars, g.reached = g.newPlaces(), g.newPlaces()
		for _, place := range stars {
			g.stars.add(place)
		}
		plain := &plainFinder{locator: g}
		if len(longest) > 0 {
			plain.prefilter = compileLiteral(longest, Options{IgnoreCase: fold, Raw: true}).finder
		}
		return &Matcher{finder: plain, fixed: string(fixed)}
	}, nil
}

func (g *globFinder) newPlaces() places { return make(places, len(g.tokens)/64+1) }

func (g *globFinder) moves(r rune) *globMoves {
	if int(r) < len(g.common) {
		if g.common[r] == nil {
			g.common[r] = g.newMoves(r)
		}
		return g.common[r]
	}
	moves := g.others[r]
	if moves == nil {
		if len(g.others) >= 1<<14 {
			clear(g.others)
		}
		moves = g.newMoves(r)
		g.others[r] = moves
	}
	return moves
}

func (g *globFinder) newMoves(r rune) *globMoves {
	symbols, count := symbolsOf(r, g.fold)
	moves := &globMoves{single: g.newPlaces(), folded: g.newPlaces(), stride: count}
	for place, token := range g.tokens {
		if token.class != nil && token.class(r) {
			moves.single.add(place)
		}
		if g.spells(place, symbols[:count]) {
			moves.folded.add(place)
		}
	}
	moves.step = moves.single[0] | moves.folded[0]
	return moves
}

// spells reports whether the tokens from a place on are symbols, with no star between them.
func (g *globFinder) spells(place int, symbols []rune) bool {
	for i, symbol := range symbols {
		at := place + i
		if at == len(g.tokens) || i > 0 && g.stars.has(at) {
			return false
		}
		if g.tokens[at].class != nil || g.tokens[at].symbol != symbol {
			return false
		}
	}
	return true
}

func (g *globFinder) find(text []byte, from int) (start, end int) {
	reached, final := g.reached, len(g.tokens)
	clear(reached)
	reached.add(0)
	endsInStar := g.stars.has(final)
	for rest := text; len(rest) > 0 && !(endsInStar && reached.has(final)); {
		if len(reached) == 1 && rest[0] < utf8.RuneSelf {
			rest = g.passASCII(rest)
		}
		r, size := chars.First(rest)
		moves := g.moves(r)
		var carry, alive uint64
		for i, word := range reached {
			single, folded := word&moves.single[i], word&moves.folded[i]
			reached[i] = word&g.stars[i] | single<<1 | folded<<moves.stride | carry
			carry = single>>63 | folded>>(64-moves.stride)
			alive |= reached[i]
		}
		if alive == 0 {
			break
		}
		rest = rest[size:]
	}
	if from > 0 || !reached.has(final) {
		return -1, -1
	}
	return 0, len(text)
}

// passASCII is the loop of find for a pattern of one word, and for ASCII characters that it has met before.
// It returns the rest of text, with at least its last byte.
func (g *globFinder) passASCII(text []byte) []byte {
	word, stars, at := g.reached[0], g.stars[0], 0
	won := stars & (1 << len(g.tokens))
	for ; at < len(text)-1 && word != 0 && word&won == 0; at++ {
		b := text[at]
		if b >= utf8.RuneSelf || g.common[b] == nil {
			break
		}
		word = word&stars | (word&g.common[b].step)<<1
	}
	g.reached[0] = word
	return text[at:]
}
