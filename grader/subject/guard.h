// Included before every submission: the step counter is not to be switched off.

#pragma GCC poison no_sanitize_coverage __no_sanitize_coverage__
#pragma GCC poison __sanitizer_cov_trace_pc
#ifdef __clang__
#pragma GCC poison no_sanitize __no_sanitize__
#endif
