package step

import (
	"reflect"
	"slices"
	"testing"
)

// A new field of Step is kept, unless it is listed here.
func TestWrappingKeepsAllButTheShortcuts(t *testing.T) {
	var full Step
	for _, field := range reflect.ValueOf(&full).Elem().Fields() {
		switch field.Kind() {
		case reflect.Func:
			field.Set(reflect.MakeFunc(field.Type(), nil))
		case reflect.Pointer:
			field.Set(reflect.New(field.Type().Elem()))
		case reflect.Slice:
			field.Set(reflect.MakeSlice(field.Type(), 0, 0))
		case reflect.Bool:
			field.SetBool(true)
		default:
			field.Set(reflect.ValueOf(1).Convert(field.Type()))
		}
	}
	for replaced, wrapped := range map[string]Step{"Each": full.WithMap(Copy), "Map": full.WithEach(Output.Write)} {
		dropped := []string{replaced, "Growth", "Piece", "Choice", "Rewrite"}
		for field, value := range reflect.ValueOf(wrapped).Fields() {
			if value.IsZero() != slices.Contains(dropped, field.Name) {
				t.Errorf("in place of %s: %s is %v", replaced, field.Name, value)
			}
		}
	}
}
