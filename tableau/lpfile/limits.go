package lpfile

// MaxBytes is the size of the largest file that Read takes: 10 MB.
const MaxBytes = 10 << 20

const (
	maxRows      = 1000
	maxVariables = 2000
	maxDigits    = 500
	maxNesting   = 20

	// maxBits holds any number of maxDigits digits. It limits each half of a
	// fraction that the text works out, as in 1/3 + 1/7 + 1/11.
	maxBits = 1661
	// maxTotalBits, some 25 million digits, limits all the long numbers of a
	// file together, since "1e499" costs far more than its five bytes.
	maxTotalBits = 83_000_000
	// maxMentions limits the names in sign lines, once "..." is spelled out.
	maxMentions = 10 * maxVariables
	// maxLabelBytes is how far ahead a label's colon is looked for.
	maxLabelBytes = 256
)

func tooLarge() error {
	return refuse(nowhere, "the file is larger than the limit of 10 MB", "use a smaller problem")
}

func tooManyRows(at int) error {
	return refuse(at, "the problem has more rows than the limit of 1,000", "use a smaller problem")
}

func tooManyVariables(at int) error {
	return refuse(at, "the problem has more variables than the limit of 2,000", "use a smaller problem")
}

func tooManyDigits(at int) error {
	return refuse(at, "this number is longer than the limit of 500 digits, counting its exponent", "round it, or change the units")
}

func resultTooLong(at int) error {
	return refuse(at, "this works out to a number longer than the limit of 500 digits", "use simpler numbers")
}

func tooManyLongNumbers(at int) error {
	return refuse(at, "the long numbers up to here pass the limit of 25 million digits in all", "use shorter numbers")
}

func tooDeep(at int) error {
	return refuse(at, "brackets are nested deeper than the limit of 20", "multiply some of them out")
}

func tooManyMentions(at int) error {
	return refuse(at, "the sign lines name variables more often than the limit of 20,000 times", "give each variable's sign once")
}
