"""Jupyter's own kernel tests, with samples in L3."""

import unittest

import jupyter_kernel_test


class LKernelTests(jupyter_kernel_test.KernelTests):
    kernel_name = "lkernel"
    language_name = "scheme"
    file_extension = ".scm"
    code_hello_world = '(display "hello, world")'
    code_stderr = "%%renaming never\n((lambda (f) (lambda (y) f)) (lambda () y))"
    completion_samples = [{"text": "(rev", "matches": {"reverse"}}, {"text": "%ord", "matches": {"%order"}}]
    complete_code_samples = ["1", "(+ 1 2)", "%order normal"]
    incomplete_code_samples = ["(define (f x)", '"open']
    invalid_code_samples = [")", "(lambda)"]
    code_generate_error = "(/ 1 0)"
    code_execute_result = [
        {"code": "(+ 1 2)", "result": "3"},
        {"code": "(cdr '(a b))", "result": "'(b)"},
    ]
    code_display_data = [{"code": "%trace (+ 1 2)", "mime": "text/html"}]
    code_history_pattern = "(+ 1*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "cons"


if __name__ == "__main__":
    unittest.main()
