package lpfile

func tableDelimiter(string) byte { return 0 }

func readTable(string) (*model, error) { return nil, noProblem() }
