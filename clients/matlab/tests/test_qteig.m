function test_qteig()
% Solves problems whose spectra are known in closed form. It needs qteig.m on the path.

  % With E = e and |e| > 1, this chain has the eigenvalue e + 1/e and the eigenvector e^-j.
  hop = [0, 1];
  [x, info] = qteig(hop, hop.', sparse(2i), 'eigenvector', 3, 'maxit', 30);
  near(x, 1.5i);
  near(info.eigenvalues.eigenvectors, sqrt(0.75) * (2i) .^ -(0:2).');
  near(info.essentialRadius, 2);
  assert(info.complete && info.settings.maxIterations == 30);

  [x, info] = qteig(hop, hop, 3, 'digits', 30);
  assert(x == 10 / 3 && strncmp(info.eigenvalues.re, ['3.', repmat('3', 1, 28)], 30));

  % The shift has no isolated eigenvalue, and the unit disc is a continuous set.
  [x, info] = qteig(0, hop);
  assert(isequal(size(x), [0, 1]) && abs(info.continuous.sample) < 1);

  % The SSH chain has the bands +-[1/2, 3/2], and the edge state 0.
  inner = [0, 0.5; 0.5, 0];
  bond = [0, 0; 1, 0];
  [x, info] = qteig({inner, bond.'}, cat(3, inner, bond));
  near(x, 0);
  near(info.bands, [-1.5, -0.5; 0.5, 1.5]);

  % An impurity v in the whole line binds at sqrt(v^2 + 4).
  near(qteig(hop, hop, 1.5, 'left', 'same'), 2.5);

  % This is similar to a symmetric chain with the hopping 1.
  skewed = {'am', [0, 2], 'ap', [0, 0.5], 'E', 4, 'F', -2};
  near(qteig(cqt(skewed{:}, 'order', Inf, 'limit', [])), 4.25);
  finite = cqt(skewed{:}, 'order', 100, 'limit', []);
  [x, info] = qteig(finite, 'asymptotic', true);
  near(x, [-2.5; 4.25]);
  assert(isequal({info.eigenvalues.side}, {'last', 'first'}));
  near(max(real(vertcat(info.arcs{:}))), 2);

  file = [tempname(), ' it''s $HOME.json'];
  handle = fopen(file, 'w');
  fprintf(handle, '{"parameters": {"t": 1}, "symbol": "z + 1/z", "E": [["2/t"]]}');
  fclose(handle);
  cleanup = onCleanup(@() delete(file));
  [x, info] = qteig(file, 'sweep', 't=0..1', 'points', 3);
  assert(isfield(info{1}, 'error'));
  near([x{2:3}], [4.25, 2.5]);

  fails(@() qteig([1, 1], [2, 1]), 'qteig:input', 'differ');
  fails(@() qteig(hop, hop, 'digitz', 5), 'qteig:input', '--digitz');
  fails(@() qteig(hop), 'qteig:usage', 'am, ap');
  fails(@() qteig(finite), 'qteig:input', 'asymptotic');
  fails(@() qteig(cqt(skewed{:}, 'order', Inf, 'limit', 1)), 'qteig:input', 'extended');
  before = getenv('QTEIG');
  setenv('QTEIG', [file, '-missing']);
  fails(@() qteig(hop, hop), 'qteig:failed', '-missing');
  setenv('QTEIG', before);
  disp('passed');
end

function near(found, expected)
  assert(isequal(size(found), size(expected)) && norm(found - expected) < 1e-12, ...
         'expected %s, but found %s', mat2str(expected), mat2str(found));
end

function fails(call, identifier, cause)
  try
    call();
  catch failure
    assert(strcmp(failure.identifier, identifier) && ~isempty(strfind(failure.message, cause)), ...
           'wrong error: %s', failure.message);
    return;
  end
  error('%s did not fail', func2str(call));
end
