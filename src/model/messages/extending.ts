// 8600 to 8699: New Extension, skeletons and the editor.
export {};
