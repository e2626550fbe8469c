title: Tokens and protocols
description: 'Regular languages at work: what a lexer accepts, and in which order events may happen.'
exercises:
  - open-before-use
  - snake-case
  - a-letter-and-a-digit
  - decimal-numbers
  - thousands
  - sums-and-signs
  - three-strikes
  - block-comments
