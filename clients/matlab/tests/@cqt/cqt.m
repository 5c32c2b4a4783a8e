classdef cqt
  % A mock with the few methods of a cqt object that qteig calls.
  properties
    parts
  end

  methods
    function A = cqt(varargin)
      A.parts = struct(varargin{:});
    end

    function [am, ap] = symbol(A)
      am = A.parts.am;
      ap = A.parts.ap;
    end

    function [E, F] = correction(A)
      E = A.parts.E;
      if nargout > 1
        F = A.parts.F;
      end
    end

    function n = size(A, ~)
      n = A.parts.order;
    end

    function c = limit(A)
      c = A.parts.limit;
    end
  end
end
