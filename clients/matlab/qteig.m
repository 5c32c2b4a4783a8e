function [x, info] = qteig(varargin)
%QTEIG Isolated eigenvalues of a semi-infinite quasi-Toeplitz matrix T(a) + E.
%   X = QTEIG(AM, AP, E) takes AM = [a0, a-1, ...], AP = [a0, a1, ...] and a dense or
%   sparse E, which may be left out. Blocks are a cell array {A0, A1, ...}, or AP(:,:,k).
%   X = QTEIG(A) takes a cqt object, in place of eig_all(A).
%   X = QTEIG(FILE) takes a problem file.
%
%   [X, INFO] = QTEIG(...) also gives the fields of the JSON result, such as complete,
%   bands and spectralRadius. Complex values are MATLAB's. INFO.eigenvalues(k) describes
%   X(k), with its multiplicity, errorEstimate, and re and im as text with all digits.
%   Without INFO, the result's warnings are shown.
%
%   Pairs of a name and a value may follow:
%     'asymptotic', true   the outliers of long finite matrices; INFO.arcs has the arcs
%     'F', F               their correction in the last corner
%     'left', L            a two-sided chain: 'same', or a struct with am and ap
%     'eigenvector', N     INFO.eigenvalues(k).eigenvectors, as columns
%   Any other is an option of the command, such as 'digits', 50 or 'time_limit', 10.
%   A cell array repeats it. A sweep or a batch makes X and INFO cell arrays, in which a
%   problem that failed has an INFO with the field error.
%
%   The command is that in the environment variable QTEIG, or else the one beside this
%   file's folder "clients", or else qteig on the PATH.

  count = find(cellfun(@ischar, [varargin(2:end), {''}]), 1);
  if nargin == 0 || mod(nargin - count, 2) ~= 0
    error('qteig:usage', 'qteig: give (am, ap, E), a cqt or a file, and then pairs of a name and a value');
  end
  [problem, command, flags] = read_options(varargin(count + 1:end));

  base = tempname();
  cleanup = onCleanup(@() remove_files(base));
  if ischar(varargin{1}) && count == 1
    file = varargin{1};
    if ~isempty(fieldnames(problem))
      error('qteig:usage', 'qteig: F and left belong in the file %s', file);
    end
  else
    file = [base, '.mat'];
    problem = with_matrix(problem, varargin(1:count), command);
    save(file, '-struct', 'problem', '-v7');
  end

  words = cellfun(@quoted, [{executable(), command, file, '--format=json'}, flags], 'UniformOutput', false);
  status = system([strjoin(words, ' '), ' > ', quoted([base, '.out']), ' 2> ', quoted([base, '.err'])]);
  lines = regexp(fileread([base, '.out']), '[^\r\n]+', 'match');
  series = ~isempty(lines) && ~isempty(regexp(lines{1}, '^\{"formatVersion":\s*\d+,\s*"line":', 'once'));
  if ~(status == 0 || status == 3 || (status == 2 && series)) || isempty(lines)
    cause = strtrim(fileread([base, '.err']));
    cause = regexprep(strrep(cause, [base, '.mat'], 'the problem'), '^(Picked up [^\n]*\n)*(qteig: )?', '');
    if status == 2
      error('qteig:input', 'qteig: %s', cause);
    end
    error('qteig:failed', 'qteig: the command ended with status %d: %s', status, cause);
  end

  [x, info] = cellfun(@decode, lines(:), 'UniformOutput', false);
  if nargout < 2
    cellfun(@warn, info);
  end
  if ~series
    x = x{1};
    info = info{1};
  end
end

function [problem, command, flags] = read_options(pairs)
  problem = struct();
  command = 'all';
  flags = {};
  for k = 1:2:numel(pairs)
    name = pairs{k};
    value = pairs{k + 1};
    if ~ischar(name)
      error('qteig:usage', 'qteig: the name of option %d is not in single quotation marks', (k + 1) / 2);
    end
    % The first two are the names that eig_all has for them.
    name = regexprep(name, {'^maxit$', '^epsilon$', '_'}, {'max-iterations', 'step-tolerance', '-'});
    switch name
      case {'F', 'left'}
        problem.(name) = value;
      case 'asymptotic'
        if value
          command = 'asymptotic';
        end
      case 'transpose'
        choices = {'--no-transpose', '--transpose'};
        flags{end + 1} = choices{1 + logical(value)};
      case {'format', 'output', 'rows'}
        error('qteig:usage', 'qteig: %s is not an option of this function', name);
      otherwise
        if ~iscell(value)
          value = {value};
        end
        flags = [flags, cellfun(@(v) ['--', name, '=', as_text(v)], value(:).', 'UniformOutput', false)];
    end
  end
end

function problem = with_matrix(problem, given, command)
  if numel(given) == 1 && isa(given{1}, 'cqt')
    A = given{1};
    [problem.am, problem.ap] = symbol(A);
    if isempty(problem.am)
      [problem.am, problem.ap] = deal(0);
    end
    if isinf(size(A, 1)) && isinf(size(A, 2))
      problem.E = correction(A);
    elseif strcmp(command, 'asymptotic') && size(A, 1) == size(A, 2)
      [problem.E, problem.F] = correction(A);
    else
      error('qteig:input', 'qteig: this cqt is not semi-infinite; a square one needs ''asymptotic'', true');
    end
    if any(strcmp(methods(A), 'limit')) && any(limit(A))
      error('qteig:input', 'qteig: this cqt is extended: its columns do not tend to 0');
    end
  elseif numel(given) == 2 || numel(given) == 3
    given{end + 1} = [];
    [problem.am, problem.ap, problem.E] = given{1:3};
  else
    error('qteig:usage', 'qteig: give (am, ap), (am, ap, E), a cqt or a file before the options');
  end
end

function text = as_text(value)
  if ischar(value) || isa(value, 'string')
    text = char(value);
  elseif ~isnumeric(value)
    error('qteig:usage', 'qteig: the value of an option is text or numbers, not a %s', class(value));
  elseif isreal(value)
    text = regexprep(sprintf('%.17g,', value), ',$', '');
  else
    text = regexprep(sprintf('%.17g%+.17gi,', [real(value(:)), imag(value(:))].'), ',$', '');
  end
end

function program = executable()
  program = getenv('QTEIG');
  if isempty(program)
    root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
    program = fullfile(root, 'qteig');
    if ispc()
      program = fullfile(root, 'bin', 'qteig.cmd');
    end
    if exist(program, 'file') ~= 2 || exist(fullfile(root, 'clients'), 'dir') ~= 7
      program = 'qteig';
    end
  end
end

function word = quoted(word)
  if ~ispc()
    word = ['''', strrep(word, '''', '''\'''''), ''''];
  elseif ~strcmp(word, 'qteig')
    % In quotation marks, a batch file from the PATH would not know its own folder.
    word = ['"', word, '"'];
  end
end

function [x, info] = decode(line)
  % Complex numbers go through jsondecode as text. It would round some to the wrong double,
  % lose further digits, and shape a list of lists by their lengths.
  line = regexprep(line, '\{"re":\s*([^,"]+),\s*"im":\s*([^,"}]+)\}', '"complex $1 $2"');
  line = regexprep(line, '"(re|im)":\s*(-?\d[^,}]*)', '"$1":"$2"');
  info = with_numbers(jsondecode(strrep(line, '"end":', '"side":')));
  x = zeros(0, 1);
  if isfield(info, 'eigenvalues') && ~isempty(info.eigenvalues)
    x = str2double({info.eigenvalues.re}.') + 1i * str2double({info.eigenvalues.im}.');
    if isfield(info.eigenvalues, 'eigenvectors')
      for k = 1:numel(x)
        vectors = [{}; info.eigenvalues(k).eigenvectors];
        info.eigenvalues(k).eigenvectors = [vectors{:}];
      end
    end
  end
  if isfield(info, 'curveZeros')
    for k = 1:numel(info.curveZeros)
      info.curveZeros(k).re = str2double(info.curveZeros(k).re);
      info.curveZeros(k).im = str2double(info.curveZeros(k).im);
    end
  end
end

function value = with_numbers(value)
  if isstruct(value)
    for k = 1:numel(value)
      for name = setdiff(fieldnames(value), {'name'; 'metadata'}).'
        value(k).(name{1}) = with_numbers(value(k).(name{1}));
      end
    end
  elseif ischar(value) || iscellstr(value)
    texts = cellstr(value);
    if all(strncmp(texts, 'complex ', 8))
      parts = sscanf(strrep(strjoin(texts(:).', ' '), 'null', 'NaN'), ' complex %f %f', [2, Inf]);
      value = (parts(1, :) + 1i * parts(2, :)).';
    end
  elseif iscell(value)
    value = cellfun(@with_numbers, value, 'UniformOutput', false);
  end
end

function warn(info)
  if isfield(info, 'error')
    warning('qteig:input', 'qteig: %s', info.error);
  elseif ~isempty(info.warnings)
    warning('qteig:result', 'qteig: %s', strjoin(info.warnings(:).', ' '));
  end
end

function remove_files(base)
  for extension = {'.mat', '.out', '.err'}
    if exist([base, extension{1}], 'file')
      delete([base, extension{1}]);
    end
  end
end
