# ./lemma grade samples/class --assignment samples/assignment.yaml --roster samples/roster.csv --out results
format: 1
title: Sample homework
exercises:
  kmp: 20
  shuffle: 10
seed: 8157203946618830471 # a real one is secret; leave it out to get a random one
timezone: Europe/Prague
due: 2026-10-25 23:59
late_penalty: 10% # of the score, for each day begun
extensions:
  sample_slow: 3 days
  sample_crashing: 2026-10-27 12:00
