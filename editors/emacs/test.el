;;; test.el --- Eglot against the real server  -*- lexical-binding: t -*-

(require 'ert)

(ert-deftest kitsmith-answers-eglot ()
  ;; Eglot lists every file in and below the kit's folder, so it gets an empty one.
  (let ((temporary-file-directory (make-temp-file "kitsmith" t)))
    (find-file (make-temp-file "kitsmith" nil ".kit.toml" "device = \"mpx8\"\n[pad.1.internal]\nlevel = 11")))
  (should (eq major-mode 'kitsmith-mode))
  (run-hooks 'post-command-hook)
  ;; Diagnostics first: Emacs 28 leaves unread what arrives together with the reply to a blocking request.
  (flymake-start)
  (with-timeout (30)
    (while (not (flymake-diagnostics))
      (accept-process-output nil 0.1)))
  (should (string-match-p "cannot be 11" (flymake-diagnostic-text (car (flymake-diagnostics)))))
  (goto-char (point-max))
  (let ((hover (jsonrpc-request (eglot-current-server) :textDocument/hover (eglot--TextDocumentPositionParams))))
    (should (string-match-p "0 to 10" (plist-get (plist-get hover :contents) :value)))))
