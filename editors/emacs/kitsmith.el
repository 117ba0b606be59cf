;;; kitsmith.el --- Kitsmith kits with Eglot  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file, and *.kit.toml files get `kitsmith lsp'.

;;; Code:

(require 'eglot)

(define-derived-mode kitsmith-mode conf-toml-mode "Kit"
  "Major mode for Kitsmith kits.")

(add-to-list 'auto-mode-alist '("\\.kit\\.toml\\'" . kitsmith-mode))
(add-to-list 'eglot-server-programs '(kitsmith-mode "kitsmith" "lsp"))
(add-hook 'kitsmith-mode-hook #'eglot-ensure)

(provide 'kitsmith)
;;; kitsmith.el ends here
