package stream

import "strbox/core/engine/record"

// readPieces is readBlocks for a first stage that takes its record InPieces. It leaves the last few bytes as the Rest.
func (r *Run) readPieces() error {
	piece := r.stages[0].Piece
	r.reader.Cut = func(text []byte, _ int, _ bool) (int, error) { return len(text) - len(text)%piece, nil }
	for {
		text, _, err := r.reader.Next(false)
		if err == nil {
			err = r.TakeRecord(text, record.NoEnding)
		}
		if err != nil {
			return err
		}
	}
}
