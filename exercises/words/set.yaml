title: Words
description: A language is a set of words. Before you build a description, learn to read one.
exercises:
  - in-and-out
  - read-a-dfa
  - shortest-accepted
  - shortest-missing
