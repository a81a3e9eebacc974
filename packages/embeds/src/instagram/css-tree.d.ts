// css-tree's main entry loads its lexer's data from disk, which edge runtimes cannot do. These
// entries need none, but @types/css-tree does not declare them.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree'
}

declare module 'css-tree/generator' {
  export { generate as default } from 'css-tree'
}

declare module 'css-tree/walker' {
  export { walk as default } from 'css-tree'
}

declare module 'css-tree/tokenizer' {
  export { tokenize, tokenTypes } from 'css-tree'
}
