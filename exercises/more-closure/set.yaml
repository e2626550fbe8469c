title: More closure operations
description: Shuffles, edits, rotations, halves and roots of regular languages are regular too. Work each one out for a small language.
exercises:
  - insert-a-b
  - delete-an-a
  - aa-round-the-corner
  - shuffle-two-languages
  - insert-any-symbol
  - delete-any-symbol
  - rotate-two-blocks
  - root-of-a-counter
  - halves-with-two-bs
  - shuffle-with-itself
  - halves-of-a-cycle
  - aba-when-doubled
