// The same search tree twice: copied along the path, and changed in place.
function Node(key, left, right) {
  this.key = key;
  this.left = left;
  this.right = right;
}

function inserted(node, key) {
  if (node === null) return new Node(key, null, null);
  return key < node.key
    ? new Node(node.key, inserted(node.left, key), node.right)
    : new Node(node.key, node.left, inserted(node.right, key));
}

function insert(node, key) {
  var side = key < node.key ? "left" : "right";
  if (node[side] === null) node[side] = new Node(key, null, null);
  else insert(node[side], key);
}

// Calls a procedure, but only on a tree of its own.
function treeOf(keys) {
  var root = new Node(keys[0], null, null);
  for (var i = 1; i < keys.length; i++) insert(root, keys[i]);
  return root;
}

function height(node) {
  return node === null ? 0 : 1 + Math.max(height(node.left), height(node.right));
}

var tree = treeOf([4, 2, 6, 1]);
console.log(height(tree), height(inserted(tree, 0)));
insert(tree, 0);
console.log(height(tree));
