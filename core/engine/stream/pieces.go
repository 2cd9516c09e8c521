package stream

import "strbox/core/engine/record"

// readPieces is readBlocks for a first stage that takes its record InPieces. It leaves the last few bytes as the Rest.
func (s *Stream) readPieces() error {
	piece := s.stages[0].Piece
	s.reader.Cut = func(text []byte, _ int, _ bool) (int, error) { return len(text) - len(text)%piece, nil }
	for {
		text, _, err := s.reader.Next(false)
		if err == nil {
			err = s.TakeRecord(text, record.NoEnding)
		}
		if err != nil {
			return err
		}
	}
}
