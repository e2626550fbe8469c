title: 'DFAs: prefixes and suffixes'
description: How a word begins and how it ends. Ask what a state must remember.
exercises:
  - ends-with-a
  - starts-with-ab
  - ends-with-abb
  - ends-with-a-word
  - same-first-and-last
