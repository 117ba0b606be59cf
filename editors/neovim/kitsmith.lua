-- Starts `kitsmith lsp` for kits and layouts. Copy this file into the `plugin` folder of Neovim's configuration.
local config = { name = "kitsmith", cmd = { "kitsmith", "lsp" } }
local client

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = { "*.kit.toml", "*.layout.yaml" },
  callback = function(event)
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = event.buf })
  end,
})
