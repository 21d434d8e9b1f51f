exports_files(["lemma"])
