exports_files(["course.json"])
