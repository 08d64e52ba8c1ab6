// Renders the templates on standard input as go-testfixtures does, for comparison with Fixload's own renderer.
package main

import (
	"encoding/json"
	"os"
	"strings"
	"text/template"
)

// JSON has one kind of number, but Go code would give a template integers.
func withIntegers(value any) any {
	switch typed := value.(type) {
	case float64:
		if typed == float64(int(typed)) {
			return int(typed)
		}
	case []any:
		for index, item := range typed {
			typed[index] = withIntegers(item)
		}
	case map[string]any:
		for key, item := range typed {
			typed[key] = withIntegers(item)
		}
	}
	return value
}

func main() {
	var input struct {
		Data      any
		Templates []string
	}
	if err := json.NewDecoder(os.Stdin).Decode(&input); err != nil {
		panic(err)
	}
	data := withIntegers(input.Data)
	outputs := make([]any, len(input.Templates))
	for index, source := range input.Templates {
		var output strings.Builder
		parsed, err := template.New("").Option("missingkey=zero").Parse(source)
		if err == nil && parsed.Execute(&output, data) == nil {
			outputs[index] = output.String()
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(outputs); err != nil {
		panic(err)
	}
}
