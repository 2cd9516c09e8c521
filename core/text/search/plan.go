package search

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"

	"strbox/core/text/regex"
	"strbox/core/text/wordlist"
)

// manyWords is the number from which their own automaton is quicker than that of a regex.
var manyWords = 200

// mostGaps is how many alternatives like a.*b one regex may have. Each can double the states of its automaton.
var mostGaps = 12

// A plan is how to search for a long alternation: with an automaton for each setting that has many plain words,
// and with a few regexes for the rest. The rank of an alternative is its index. Goroutines share a plan.
type plan struct {
	pattern string
	options Options
	*alternation
	crowds []*crowd
	// regexes has the ranks of the other alternatives, for each regex. The first has all groups.
	regexes [][]int
}

// A crowd is the words of one setting.
type crowd struct {
	words [][]byte
	ranks []int
	list  *wordlist.List
}

// plans spares each goroutine the compiling of the same words. It maps a planKey to a *plan.
var plans sync.Map

type planKey struct {
	pattern string
	options Options
}

// planFor returns nil unless a regex is an alternation with many words or gaps.
func planFor(pattern string, options Options) *plan {
	hasFewWords := strings.Count(pattern, "|") < manyWords-1
	if hasFewWords && strings.Count(pattern, ".*")+strings.Count(pattern, ".+") <= mostGaps {
		return nil
	}
	key := planKey{pattern, options}
	if known, ok := plans.Load(key); ok {
		return known.(*plan)
	}
	p := &plan{pattern: pattern, options: options, alternation: parseAlternation(pattern)}
	if p.alternation == nil {
		return nil
	}
	var rest []int
	var settings []setting
	crowds := map[setting]*crowd{}
	for rank, alternative := range p.alternatives {
		word, around := p.plainWord(alternative)
		if word == nil {
			rest = append(rest, rank)
			continue
		}
		if crowds[around] == nil {
			settings, crowds[around] = append(settings, around), new(crowd)
		}
		c := crowds[around]
		c.words, c.ranks = append(c.words, word), append(c.ranks, rank)
	}
	for _, around := range settings {
		if c := crowds[around]; len(c.words) < manyWords {
			rest = append(rest, c.ranks...)
		} else {
			c.list, c.words = wordlist.New(c.words, around.listOptions(options)), nil
			p.crowds = append(p.crowds, c)
		}
	}
	slices.Sort(rest)
	p.regexes = p.shareOut(rest)
	if p.crowds == nil && len(p.regexes) == 1 {
		return nil
	}
	plans.Store(key, p)
	return p
}

// shareOut parts alternatives among regexes, so that none has more than mostGaps.
func (p *plan) shareOut(ranks []int) (regexes [][]int) {
	var first, others []int
	gaps := 0
	for _, rank := range ranks {
		isGap := isGapWithoutGroup(p.alternatives[rank])
		if isGap {
			gaps++
		}
		if isGap && gaps > mostGaps {
			others = append(others, rank)
		} else {
			first = append(first, rank)
		}
	}
	if first == nil {
		return nil
	}
	return slices.AppendSeq([][]int{first}, slices.Chunk(others, mostGaps))
}

// isGapWithoutGroup reports whether a regex is like a.*b, which can start anywhere and then stays under way.
func isGapWithoutGroup(pattern string) bool {
	tree, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil || tree.Op != syntax.OpConcat || tree.MaxCap() > 0 || tree.Sub[0].Op == syntax.OpBeginText {
		return false
	}
	return slices.ContainsFunc(tree.Sub[1:len(tree.Sub)-1], func(sub *syntax.Regexp) bool {
		repeats := sub.Op == syntax.OpStar || sub.Op == syntax.OpPlus
		return repeats && (sub.Sub[0].Op == syntax.OpAnyChar || sub.Sub[0].Op == syntax.OpAnyCharNotNL)
	})
}

func (s setting) listOptions(options Options) wordlist.Options {
	wanted := wordlist.Options{
		FirstWins: true,
		AtStart:   options.AtStart || s.before == "^",
		AtEnd:     options.AtEnd || s.after == "$",
		CanStart:  edgeTest(s.before, options.Word, hasNoWordBefore),
		CanEnd:    edgeTest(s.after, options.Word, hasNoWordAfter),
	}
	if options.IgnoreCase || s.ignoresCase {
		wanted.Reading = wordlist.SimpleFolding
	}
	return wanted
}

// edgeTest returns the test for one end of a match, or nil.
func edgeTest(assertion string, wholeWords bool, hasNoWord func([]byte, int) bool) func([]byte, int) bool {
	var test func([]byte, int) bool
	if assertion == `\b` {
		test = regex.IsWordBoundary
	}
	if wholeWords {
		return both(test, hasNoWord)
	}
	return test
}

// newMatcher fails if one of the regexes is not valid.
func (p *plan) newMatcher() (*Matcher, error) {
	union := &unionFinder{whole: sync.OnceValue(func() *Matcher {
		whole, _ := compileOneRegex(p.pattern, p.options) // it may be too large
		return whole
	})}
	m := &Matcher{finder: union, isList: true}
	var trees []*syntax.Regexp
	if p.crowds != nil { // any character stands for the words, of which the tree need not tell more
		trees = append(trees, &syntax.Regexp{Op: syntax.OpAnyChar})
	}
	for _, ranks := range p.regexes {
		var alternatives []string
		for _, rank := range ranks {
			alternatives = append(alternatives, p.alternatives[rank])
		}
		some, err := compileOneRegex(p.with(alternatives), p.options)
		if err != nil {
			return nil, err
		}
		rank, err := p.rankerOf(ranks)
		if err != nil {
			return nil, err
		}
		union.parts = append(union.parts, part{Matcher: some, rank: rank})
		trees = append(trees, some.tree)
		m.tree = &syntax.Regexp{Op: syntax.OpAlternate, Sub: trees}
	}
	for _, c := range p.crowds {
		words := &listFinder{Finder: c.list.NewFinder()}
		if p.captures {
			words.groupCount = 1
		}
		rank := func([]byte, int) int { return c.ranks[words.Rank] }
		union.parts = append(union.parts, part{Matcher: &Matcher{finder: words, isList: true}, rank: rank})
	}
	if len(union.parts) == 1 {
		return union.parts[0].Matcher, nil
	}
	return m, nil
}

// rankerOf returns the rank of a part. That asks a second regex, in which an empty group ends each run of ranks.
func (p *plan) rankerOf(ranks []int) (func(text []byte, start int) int, error) {
	nameOf := func(rank int) string { return fmt.Sprint("strbox_rank_", rank) }
	var runs []string
	var firsts []int
	for rest := ranks; len(rest) > 0; {
		size := 1
		for size < len(rest) && rest[size] == rest[0]+size {
			size++
		}
		run := strings.Join(p.alternatives[rest[0]:rest[0]+size], "|")
		runs, firsts = append(runs, fmt.Sprintf("(?:%s)(?P<%s>)", run, nameOf(rest[0]))), append(firsts, rest[0])
		rest = rest[size:]
	}
	if len(runs) == 1 {
		return func([]byte, int) int { return firsts[0] }, nil
	}
	compiled, err := regex.Compile(p.with(runs), p.options.ofRegex())
	if err != nil {
		return nil, err
	}
	var ranker *regex.Matcher
	var groups []int
	return func(text []byte, start int) int {
		if ranker == nil {
			ranker = compiled.NewMatcher()
			for _, rank := range firsts {
				groups = append(groups, compiled.GroupNamed(nameOf(rank)))
			}
		}
		ranker.Find(text, start)
		return firsts[slices.IndexFunc(groups, func(group int) bool {
			at, _ := ranker.Group(text, group)
			return at >= 0
		})]
	}, nil
}
