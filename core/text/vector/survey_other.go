//go:build !amd64 || purego

package vector

// SurveyUTF8 is Survey that also reports whether text is UTF-8.
func SurveyUTF8(text []byte, terminator byte) (facts Facts, valid bool) {
	return surveyUTF8InParts(text, terminator)
}
