title: 'DFAs: factors'
description: A factor is a run of consecutive symbols inside a word. Find one, or avoid it.
exercises:
  - contains-aa
  - contains-aba
  - contains-a-word
  - subword-abc
  - avoids-a-word
  - contains-ab-and-ba
  - contains-aba-not-bb
