% Writes the folder octave. Run it here with octave-cli. The tests state the same matrices.
1;
function both(name, E)
  am = [0 -1 1]; ap = [0; 2];
  save('-text', ['octave/' name '.txt'], 'am', 'ap', 'E');
  save('-v7', ['octave/' name '.mat'], 'am', 'ap', 'E');
end
save_header_format_string('# Created by Octave');
M = [1 0 2; 0 -3 0];
both('sparse', sparse(M));
both('complex-sparse', sparse([1 0 2i; 0 3 0]));
both('bool-sparse', sparse(M) != 0);
both('zero-sparse', sparse(2, 2));
both('scalar', 2.5);
both('complex-scalar', 2+3i);
both('range', 1:2:5);
both('diagonal', diag([1 2i]));
both('bool', true);
both('bool-matrix', M != 0);
both('int16', int16(M));
both('uint8', uint8(200));
both('single', single(M));
both('permutation', eye(3)(:, [2 3 1]));
both('empty', []);
both('cube', ones(1, 2, 2));
both('cell', {1});
both('nan', [1 NaN]);

am = [0 -1 1]; ap = [0; 2]; E = M;
s.E = 5; s.c = {1, 'a', struct('am', 3)}; c = {[1 2], "# name: E\nx"}; words = ['abc'; 'def'];
f = @(x) x + E;
save -text octave/workspace.txt s c f words am ap E
save -v6 octave/workspace.mat s c words am ap E
save -text octave/member-only.txt am ap s f
save -v4 octave/v4.mat am ap E
save -binary octave/binary.mat am ap E
save -z -text octave/zipped.mat am ap E
Ee = M;
save -text octave/misspelt.txt am ap Ee
save -v7 octave/misspelt.mat am ap Ee

function chain(name, am, ap, E, left)
  save('-text', ['octave/' name '.txt'], 'left', 'am', 'ap', 'E');
  save('-v7', ['octave/' name '.mat'], 'left', 'am', 'ap', 'E');
end
A0 = [1 2; 3 4]; Am = [0 5i; 0 0]; Ap = [6 0; 0 7];
am = cat(3, A0, Am); ap = cat(3, A0, Ap, zeros(2));
chain('pages', am, ap, 8, NaN);
chain('cells', {A0, sparse(Am)}, {int8(A0); diag([6 7])}, 8, 'dirichlet');
chain('one-block', A0, {A0}, [], struct('width', NaN));
chain('same', am, ap, 8, 'same');
side.note = {'wall'}; side.am = {A0, Ap}; side.ap = am;
chain('wall', am, ap, struct('entries', [1 -1 8; 0 0 9; 0 0 1]), side);
chain('unequal-cells', {A0, eye(3)}, ap, [], []);
chain('side-by-side', [A0 Am], ap, [], []);
chain('struct-array', am, ap, [], struct('am', {A0, Am}, 'ap', {A0, Ap}));
chain('unequal-leads', am, ap, [], struct('am', [0 1], 'ap', [0 1]));
chain('half-a-lead', am, ap, [], struct('am', am));
chain('one-sided-entries', am, ap, struct('entries', [1 1 8; 1 0 9]), []);
left = side; E = struct('entries', [1 -1 8; 0 0 10]);
save -v6 octave/wall-plain.mat left am ap E

% Octave overstates the size of a small matrix of characters, alone and in a cell array.
am = [0 1]; ap = [0 1]; E = 5; one = ['ab'; 'cd']; three = {one, one, one};
save -v6 octave/overstated-plain.mat one am three ap E
save -v6 octave/overstated-last.mat am ap E three
save -v7 octave/overstated.mat one am three ap E
am = find([1 1]); ap = [1 2];
save -text octave/lazy.txt am ap E
am = [0 1]; ap = [0 1]; F = [7 0; 0 0]; weight = 70;
save -text octave/last-corner.txt am ap F weight
save -v7 octave/last-corner.mat am ap F weight
F = [1 NaN]; left = 3; transpose = {};
save -text octave/unusable.txt am ap E F left transpose
save -v7 octave/unusable.mat am ap E F left transpose
